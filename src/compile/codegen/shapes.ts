// The cache: a trie whose edges spell out the shape of a path. A shape has the path's structure,
// its kinds of step and its literal keys, but none of its functions or other arguments.

import { isArray, isObject } from '../../core/forms.js';
import { detached, isKey } from '../../core/keys.js';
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

/** A shape in prefix notation: the length of an array of steps, a literal key, or a sort of step. */
export type Token = number | string | Kind | typeof ANY_KEY;

export interface ShapeNode {
  readonly parent: ShapeNode | undefined;
  /** The edge from the parent. The first is the operation. */
  readonly token: unknown;
  readonly length: number;
  readonly children: Map<unknown, ShapeNode>;
  /** This shape, or one below it, has code. A look-up ends at the first node that does not. */
  leadsToCode: boolean;
  compiled: CompiledPath | undefined;
}

/** The token for a step that is neither an array nor literal, or `undefined` if it is no step. */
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

/** The way to the node below, if there is to be one. */
type FollowEdge = (shape: ShapeNode, token: unknown) => ShapeNode | undefined;

const followToCode: FollowEdge = ({ children }, token) => {
  let child = children.get(token);
  if (!child?.leadsToCode && typeof token === 'string') child = children.get(ANY_KEY);
  return child?.leadsToCode ? child : undefined;
};

function tokenForNewKey({ length, children }: ShapeNode, key: string): unknown {
  // The first key of every path in an app meets at one node, so that node gets more room.
  const maxChildren = length < 3 ? MAX_LITERALS * 8 : MAX_LITERALS;
  const fits =
    children.size < maxChildren && nodeCount < MAX_NODES / 2 && key.length <= MAX_LITERAL_LENGTH;
  return fits ? detached(key) : ANY_KEY;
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

/** The node for a path under an operation, or `undefined` if the path is invalid or too long. */
export function addShape(operation: object, path: unknown): ShapeNode | undefined {
  if (!root || nodeCount > MAX_NODES) {
    nodeCount = 0;
    root = createNode();
  }
  return descend(followOrCreate(root, operation) as ShapeNode, path, followOrCreate);
}

/** The same shape, with an argument in place of each key that varies. */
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
