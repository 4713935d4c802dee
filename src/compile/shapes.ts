// The cache: a trie whose edges spell out the shape of a path. A shape has the path's structure,
// its kinds of step and its literal keys, but none of its functions or other arguments.

import { isArray } from '../core/forms.js';
import type { Kind, Navigator } from '../core/navigator.js';
import { kindOf } from '../core/steps.js';
import type { End } from './compose.js';
import { MAX_LITERALS, MAX_LITERAL_LENGTH, MAX_NODES, MAX_SHAPE_LENGTH } from './limits.js';

/** A shape in prefix notation: the length of an array of steps, a literal key, or a kind. */
export type Token = number | string | Kind;

/** Generated code. It checks the path's shape first, and gives `MISS` if that is not its own. */
export type Traversal = (path: unknown, data: unknown, end: End) => unknown;

export const MISS = {};

export interface Shape {
  readonly parent: Shape | undefined;
  readonly token: unknown;
  readonly length: number;
  children: Map<unknown, Shape> | undefined;
  calls: number;
  traversal: Traversal | undefined;
}

const createShape = (parent?: Shape, token?: unknown): Shape => ({
  parent,
  token,
  length: parent ? parent.length + 1 : 0,
  children: undefined,
  calls: 0,
  traversal: undefined,
});

let root: Shape | undefined;
let nodes = 0;

function childOf(shape: Shape, token: unknown): Shape {
  let child = (shape.children ??= new Map<unknown, Shape>()).get(token);
  if (!child) {
    shape.children.set(token, (child = createShape(shape, token)));
    nodes++;
  }
  return child;
}

function descend(shape: Shape | undefined, step: unknown): Shape | undefined {
  if (!shape || shape.length > MAX_SHAPE_LENGTH) return undefined;
  if (isArray(step)) {
    shape = childOf(shape, step.length);
    for (const inner of step) shape = descend(shape, inner);
    return shape;
  }
  if (typeof step === 'string') {
    const known = shape.children?.get(step);
    if (known) return known;
    // The first key of every path in an app meets at one node, so that node gets more room.
    const room = shape.length < 3 ? MAX_LITERALS * 8 : MAX_LITERALS;
    const isLiteral =
      (shape.children?.size ?? 0) < room &&
      step.length <= MAX_LITERAL_LENGTH &&
      nodes < MAX_NODES / 2;
    if (isLiteral) return childOf(shape, step);
  }
  const kind = kindOf(step);
  if (!kind) return undefined;
  shape = childOf(shape, kind);
  return kind.nested ? descend(shape, (step as Navigator).arg) : shape;
}

/** The cache's node for a path under an operation, or `undefined` if it is invalid or too long. */
export function shapeOf(operation: object, path: unknown): Shape | undefined {
  if (!root || nodes > MAX_NODES) {
    root = createShape();
    nodes = 0;
  }
  return descend(childOf(root, operation), path);
}

/** The tokens of a shape, without its operation. */
export const tokensOf = (shape: Shape): Token[] =>
  shape.parent?.parent ? [...tokensOf(shape.parent), shape.token as Token] : [];
