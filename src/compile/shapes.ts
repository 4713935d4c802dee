// The cache: a trie whose edges spell out the shape of a path. A shape has the path's structure,
// its kinds of step and its literal keys, but none of its functions or other arguments.

import { isArray } from '../core/forms.js';
import type { Kind, Navigator } from '../core/navigator.js';
import { kindOf } from '../core/steps.js';
import type { End } from './compose.js';
import {
  HOT_CALLS,
  NODES_PER_TRAVERSAL,
  MAX_LITERALS,
  MAX_LITERAL_LENGTH,
  MAX_NODES,
  MAX_SHAPE_LENGTH,
} from './limits.js';

/** A shape in prefix notation: the length of an array of steps, a literal key, or a kind. */
export type Token = number | string | Kind;

/** Generated code. It checks the path's shape first, and gives `MISS` if that is not its own. */
export type Traversal = (path: unknown, data: unknown, end: End) => unknown;

export const MISS = {};

export interface Shape {
  /** The edges from the root to here. The first is the operation. */
  readonly tokens: readonly unknown[];
  readonly children: Map<unknown, Shape>;
  calls: number;
  traversal?: Traversal | undefined;
}

let nodes = 0;

function createShape(tokens: readonly unknown[]): Shape {
  nodes++;
  return { tokens, children: new Map(), calls: 0 };
}

let root: Shape | undefined;

function childOf({ tokens, children }: Shape, token: unknown): Shape {
  let child = children.get(token);
  if (!child) children.set(token, (child = createShape([...tokens, token])));
  return child;
}

function descend(shape: Shape | undefined, step: unknown): Shape | undefined {
  if (!shape || shape.tokens.length > MAX_SHAPE_LENGTH) return undefined;
  if (isArray(step)) {
    shape = childOf(shape, step.length);
    for (const inner of step) shape = descend(shape, inner);
    return shape;
  }
  if (typeof step === 'string') {
    const { tokens, children } = shape;
    // The first key of every path in an app meets at one node, so that node gets more room.
    const hasRoom =
      children.size < (tokens.length < 3 ? MAX_LITERALS * 8 : MAX_LITERALS) &&
      nodes < MAX_NODES / 2;
    if (hasRoom ? step.length <= MAX_LITERAL_LENGTH : children.has(step))
      return childOf(shape, step);
  }
  const kind = kindOf(step);
  return kind?.nested
    ? descend(childOf(shape, kind), (step as Navigator).arg)
    : kind && childOf(shape, kind);
}

/**
 * Counts a call, and gives the node for a path under an operation, or `undefined` if it is invalid
 * or too long.
 */
export function shapeOf(operation: object, path: unknown): Shape | undefined {
  if (!root || nodes > MAX_NODES) {
    nodes = 0;
    root = createShape([]);
  }
  const shape = descend(childOf(root, operation), path);
  if (shape && ++shape.calls === HOT_CALLS) nodes += NODES_PER_TRAVERSAL;
  return shape;
}

/** The tokens of a shape, without its operation. */
export const tokensOf = (shape: Shape): Token[] => shape.tokens.slice(1) as Token[];
