// Keeps recursive paths from overflowing the stack. The depth is stored in the context and not in a
// global counter, so there is nothing to reset after an error.

import { PathError } from '../../core/errors.js';
import { type Entry, Form, formOf, isKeyed, isObject } from '../../core/forms.js';
import { listItems } from '../../core/items.js';
import { type Kind, type RunContext, type Visit, createNav } from '../../core/navigator.js';
import { work } from '../../core/work.js';
import { LEVEL_WORK } from '../codegen/limits.js';
import { MAX_DEPTH, UNCHECKED_DEPTH } from '../limits.js';
import { nestedContext } from './interpret.js';

/** The number of levels between two checks for a cycle. */
const CYCLE_CHECK_INTERVAL = 64;

/** We suspect a cycle when an object appears this many times among its own ancestors. */
const CYCLE_REPEATS = 16;

/**
 * The current value at each level deeper than `UNCHECKED_DEPTH`. Nested runs can safely share this array,
 * because `containsItself` confirms a suspected cycle before anything throws.
 */
const ancestors: unknown[] = [];

const tooDeep = (found: string): PathError =>
  new PathError(
    'TOO_DEEP',
    `A recursive path needs data without cycles, at most ${MAX_DEPTH} levels deep, but found ${found}. Stop it with a predicate, or flatten the data.`,
  );

/** This runs on a nearly full stack, where compiling a RegExp can crash V8. So it uses none. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  (String(error).startsWith('RangeError: Maximum call stack') ||
    String(error).startsWith('InternalError: too much recursion'));

function childrenOf(value: object): unknown[] {
  const form = formOf(value);
  if (form === Form.Other) return [];
  const items = listItems(value, 'A recursive path');
  return isKeyed(value, form) ? items.map((entry) => (entry as Entry)[1]) : [...items];
}

/**
 * Whether the object can be reached from itself. Repeats among the ancestors do not prove that,
 * because a path can recurse many times without leaving one object.
 */
function containsItself(value: object): boolean {
  // This Set is also the queue: its iterator visits the values that are added during the loop.
  const reached = new Set([value]);
  for (const container of reached) {
    for (const child of childrenOf(container)) {
      if (child === value) return true;
      if (isObject(child)) reached.add(child);
    }
  }
  return false;
}

/**
 * Enforces the depth limit, and periodically checks for a cycle. The limit would also stop a cycle,
 * but reaching it takes a long time if every level is large.
 */
function checkLevel(depth: number, value: unknown): void {
  if (depth > MAX_DEPTH) throw tooDeep('more levels');
  ancestors[depth - UNCHECKED_DEPTH] = value;
  if (depth % CYCLE_CHECK_INTERVAL !== 0 || !isObject(value)) return;
  const repeats = ancestors
    .slice(0, depth - UNCHECKED_DEPTH)
    .filter((ancestor) => ancestor === value);
  if (repeats.length >= CYCLE_REPEATS && containsItself(value)) throw tooDeep('a cycle');
}

/**
 * Runs all levels deeper than `UNCHECKED_DEPTH`, and converts a stack overflow to a `TOO_DEEP` error. With
 * many steps per level, the stack can run out before `MAX_DEPTH` is reached. An overflow at a
 * shallower level is usually caused by a user's callback, so it is not converted.
 */
const visitDeep: Visit<readonly unknown[]> = (value, body, at, context) => {
  try {
    return nestedContext(body, at, context).next(value, 0);
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep('more than the stack holds for this path') : error;
  } finally {
    ancestors.length = 0;
  }
};

const DEEP: Kind<readonly unknown[]> = { name: 'deep', select: visitDeep, transform: visitDeep };

/** Returns the steps for the next level of a recursion. Every recursive kind routes through it. */
export function enterLevel(
  value: unknown,
  body: readonly unknown[],
  { depth }: RunContext,
): readonly unknown[] {
  if (__CODEGEN__) work.visits += LEVEL_WORK;
  if (depth === UNCHECKED_DEPTH) return [createNav(DEEP, body)];
  if (depth > UNCHECKED_DEPTH) checkLevel(depth, value);
  return body;
}
