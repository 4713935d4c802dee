// The cache of generated code: a trie with one edge for each token of a path's shape. The shape is
// the path's structure, its kinds of step and its literal keys. It leaves out functions and other
// arguments, because an inline path creates new ones on every call.

import { isArray, isObject } from '../../core/forms.js';
import { copyForCache, isKey } from '../../core/keys.js';
import { KIND, type Kind, type Navigator } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { navigatorOf } from '../../core/steps.js';
import { emitterOf } from './emitter.js';
import type { CompiledPath } from './generate.js';
import {
  MAX_LITERALS,
  MAX_LITERAL_LENGTH,
  MAX_NODES,
  MAX_SHAPE_LENGTH,
  NODES_PER_COMPILED_PATH,
} from './limits.js';

/** Tokens for the steps that have no kind. */
export const ANY_KEY = { name: 'ANY_KEY' };
export const PREDICATE = { name: 'PREDICATE' };

/**
 * One token of a shape, which is written in prefix notation. A number is the length of an array of
 * steps, a string is a literal key, and an object is a kind of step. For example, `['a', ALL]` is
 * `2, 'a', <the kind of ALL>`.
 */
export type Token = number | string | Kind | typeof ANY_KEY;

/** A node of the trie. It stands for the tokens on the way from the root to it. */
export interface ShapeNode {
  readonly parent: ShapeNode | undefined;
  /** The token on the edge from the parent. For a child of the root, it is the operation. */
  readonly token: unknown;
  readonly length: number;
  readonly children: Map<unknown, ShapeNode>;
  /** Whether this node or a descendant has code. A lookup stops at the first node with none. */
  leadsToCode: boolean;
  compiled: CompiledPath | undefined;
}

/**
 * Returns the token for a step other than an array or a literal key, or `undefined` if the step is
 * invalid.
 */
export function tokenOf(step: unknown): Kind | typeof ANY_KEY | undefined {
  if (typeof step === 'function') return PREDICATE;
  if (isObject(step)) return navigatorOf(step)?.[KIND];
  return isKey(step) && step !== NONE ? ANY_KEY : undefined;
}

/** Whether the kind's argument is a path that is part of the shape. */
export const hasInlinedPath = (kind: Kind): boolean => Boolean(kind.innerPath && emitterOf(kind));

let nodeCount = 0;
let root: ShapeNode | undefined;

function createNode(parent?: ShapeNode, token?: unknown): ShapeNode {
  nodeCount++;
  const length = parent ? parent.length + 1 : 0;
  return {
    parent,
    token,
    length,
    children: new Map(),
    leadsToCode: false,
    compiled: undefined,
  };
}

/** Returns the child of a node for a token, or `undefined` to stop descending. */
type FollowEdge = (shape: ShapeNode, token: unknown) => ShapeNode | undefined;

const followToCode: FollowEdge = ({ children }, token) => {
  let child = children.get(token);
  if (!child?.leadsToCode && typeof token === 'string') child = children.get(ANY_KEY);
  return child?.leadsToCode ? child : undefined;
};

function tokenForNewKey({ length, children }: ShapeNode, key: string): unknown {
  // The first keys of all paths in an app are children of one node, so it gets a higher limit.
  const maxChildren = length < 3 ? MAX_LITERALS * 8 : MAX_LITERALS;
  const fits =
    children.size < maxChildren && nodeCount < MAX_NODES / 2 && key.length <= MAX_LITERAL_LENGTH;
  return fits ? copyForCache(key) : ANY_KEY;
}

const followOrCreate: FollowEdge = (shape, wanted) => {
  if (shape.length > MAX_SHAPE_LENGTH) return undefined;
  const { children } = shape;
  const token =
    typeof wanted === 'string' && !children.has(wanted) ? tokenForNewKey(shape, wanted) : wanted;
  if (!children.has(token)) children.set(token, createNode(shape, token));
  return children.get(token);
};

function descend(from: ShapeNode, step: unknown, follow: FollowEdge): ShapeNode | undefined {
  if (typeof step === 'string') return follow(from, step);
  if (isArray(step)) {
    let shape = follow(from, step.length);
    for (let index = 0; shape && index < step.length; index++)
      shape = descend(shape, step[index], follow);
    return shape;
  }
  const token = tokenOf(step);
  const shape = token && follow(from, token);
  return shape && hasInlinedPath(token as Kind)
    ? descend(shape, (step as Navigator).arg, follow)
    : shape;
}

/**
 * Finds or creates the node for an operation and a path. Returns `undefined` if the path is invalid
 * or too long.
 */
export function addShape(operation: object, path: unknown): ShapeNode | undefined {
  if (!root || nodeCount > MAX_NODES) {
    nodeCount = 0;
    root = createNode();
  }
  return descend(followOrCreate(root, operation) as ShapeNode, path, followOrCreate);
}

/** Returns the same shape with `ANY_KEY` in place of each key that varies. */
export function withAnyKeys(shape: ShapeNode, varies: (node: ShapeNode) => boolean): ShapeNode {
  if (!shape.parent) return shape;
  const token = varies(shape) ? ANY_KEY : shape.token;
  return followOrCreate(withAnyKeys(shape.parent, varies), token) as ShapeNode;
}

export function findCompiled(operation: object, path: unknown): CompiledPath | undefined {
  const start = root && followToCode(root, operation);
  return start && descend(start, path, followToCode)?.compiled;
}

export function storeCompiled(shape: ShapeNode, compiled: CompiledPath): void {
  shape.compiled = compiled;
  nodeCount += NODES_PER_COMPILED_PATH;
  for (let node: ShapeNode | undefined = shape; node; node = node.parent) node.leadsToCode = true;
}

/** The tokens of a shape, without its operation. */
export const tokensOf = ({ parent, token, length }: ShapeNode): Token[] =>
  length > 1 ? [...tokensOf(parent as ShapeNode), token as Token] : [];
