// The cache: a trie whose edges spell out the shape of a path. A shape has the path's structure,
// its kinds of step and its literal keys, but none of its functions or other arguments.

import { isArray, isObject } from '../../core/forms.js';
import { detached, isKey } from '../../core/keys.js';
import { KIND, type Kind, type Navigator } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { navigatorOf } from '../../core/steps.js';
import { emitterOf } from './emitter.js';
import type { Traversal } from './generate.js';
import {
  MAX_LITERALS,
  MAX_LITERAL_LENGTH,
  MAX_NODES,
  MAX_SHAPE_LENGTH,
  NODES_PER_TRAVERSAL,
} from './limits.js';

/** Tokens for the steps that have no kind. */
export const ANY_KEY = { name: 'ANY_KEY' };
export const PREDICATE = { name: 'PREDICATE' };

/** A shape in prefix notation: the length of an array of steps, a literal key, or a sort of step. */
export type Token = number | string | Kind | typeof ANY_KEY;

export interface Shape {
  readonly parent: Shape | undefined;
  /** The edge from the parent. The first is the operation. */
  readonly token: unknown;
  readonly length: number;
  readonly children: Map<unknown, Shape>;
  /** This shape, or one below it, has code. A look-up ends at the first node that does not. */
  leadsToCode: boolean;
  traversal: Traversal | undefined;
}

/** The token for a step that is neither an array nor literal, or `undefined` if it is no step. */
export function tokenOf(step: unknown): Kind | typeof ANY_KEY | undefined {
  if (typeof step === 'function') return PREDICATE;
  if (isObject(step)) return navigatorOf(step)?.[KIND];
  return isKey(step) && step !== NONE ? ANY_KEY : undefined;
}

/** Whether the kind's argument is a path that is part of the shape. */
export const isFollowed = (kind: Kind): boolean => Boolean(kind.innerPath && emitterOf(kind));

let nodes = 0;
let root: Shape | undefined;

function createShape(parent?: Shape, token?: unknown): Shape {
  nodes++;
  const length = parent ? parent.length + 1 : 0;
  return {
    parent,
    token,
    length,
    children: new Map(),
    leadsToCode: false,
    traversal: undefined,
  };
}

/** The way to the node below, if there is to be one. */
type Edge = (shape: Shape, token: unknown) => Shape | undefined;

const edgeToCode: Edge = ({ children }, token) => {
  let child = children.get(token);
  if (!child?.leadsToCode && typeof token === 'string') child = children.get(ANY_KEY);
  return child?.leadsToCode ? child : undefined;
};

function literalOrAny({ length, children }: Shape, key: string): unknown {
  // The first key of every path in an app meets at one node, so that node gets more room.
  const room = length < 3 ? MAX_LITERALS * 8 : MAX_LITERALS;
  const fits = children.size < room && nodes < MAX_NODES / 2 && key.length <= MAX_LITERAL_LENGTH;
  return fits ? detached(key) : ANY_KEY;
}

const edgeAdded: Edge = (shape, given) => {
  if (shape.length > MAX_SHAPE_LENGTH) return undefined;
  const { children } = shape;
  const token =
    typeof given === 'string' && !children.has(given) ? literalOrAny(shape, given) : given;
  if (!children.has(token)) children.set(token, createShape(shape, token));
  return children.get(token);
};

function descend(from: Shape, step: unknown, edge: Edge): Shape | undefined {
  if (typeof step === 'string') return edge(from, step);
  if (isArray(step)) {
    let shape = edge(from, step.length);
    for (let index = 0; shape && index < step.length; index++)
      shape = descend(shape, step[index], edge);
    return shape;
  }
  const token = tokenOf(step);
  const shape = token && edge(from, token);
  return shape && isFollowed(token as Kind) ? descend(shape, (step as Navigator).arg, edge) : shape;
}

/** The node for a path under an operation, or `undefined` if the path is invalid or too long. */
export function addShape(operation: object, path: unknown): Shape | undefined {
  if (!root || nodes > MAX_NODES) {
    nodes = 0;
    root = createShape();
  }
  return descend(edgeAdded(root, operation) as Shape, path, edgeAdded);
}

/** The same shape, with an argument in place of each key that varies. */
export function withAnyKeys(shape: Shape, varies: (node: Shape) => boolean): Shape {
  if (!shape.parent) return shape;
  const token = varies(shape) ? ANY_KEY : shape.token;
  return edgeAdded(withAnyKeys(shape.parent, varies), token) as Shape;
}

export function findTraversal(operation: object, path: unknown): Traversal | undefined {
  const start = root && edgeToCode(root, operation);
  return start && descend(start, path, edgeToCode)?.traversal;
}

export function keepTraversal(shape: Shape, traversal: Traversal): void {
  shape.traversal = traversal;
  nodes += NODES_PER_TRAVERSAL;
  for (let node: Shape | undefined = shape; node; node = node.parent) node.leadsToCode = true;
}

/** The tokens of a shape, without its operation. */
export const tokensOf = ({ parent, token, length }: Shape): Token[] =>
  length > 1 ? [...tokensOf(parent as Shape), token as Token] : [];
