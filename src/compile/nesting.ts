// Keeps recursive paths from overflowing the stack. Both engines count their levels here.

import { PathError } from '../core/errors.js';
import type { Next } from '../core/navigator.js';
import { MAX_DEPTH } from './limits.js';

/** Levels up to this one cost only a counter. */
export const SHALLOW = 32;

/** An object that is its own ancestor this often is on a cycle, not merely visited again. */
const CYCLE_REPEATS = 16;

export const nesting = { depth: 0 };

const ancestors: unknown[] = [];

const tooDeep = (found: string): PathError =>
  new PathError(
    'TOO_DEEP',
    `A recursive path needs data without cycles, at most ${MAX_DEPTH} levels deep, but found ${found}. Stop it with a predicate, or flatten the data.`,
  );

/** Looks for a cycle now and then: reaching the limit can take long when every level is large. */
export function checkLevel(depth: number, value: unknown): void {
  if (depth > MAX_DEPTH) throw tooDeep('more levels');
  ancestors[depth - SHALLOW - 1] = value;
  if (depth % 64 || typeof value !== 'object' || !value) return;
  const repeats = ancestors.slice(0, depth - SHALLOW).filter((ancestor) => ancestor === value);
  if (repeats.length >= CYCLE_REPEATS) throw tooDeep('a cycle');
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(String(error));

/** Runs the outermost level. With many steps a level, the stack can end before the limit does. */
export function runOutermost(level: Next, value: unknown): unknown {
  nesting.depth = 1;
  try {
    return level(value);
  } catch (error) {
    // An overflow near the top is a callback's own.
    if (nesting.depth <= SHALLOW || !isStackOverflow(error)) throw error;
    throw tooDeep(`more than the stack holds for this path (${nesting.depth} levels)`);
  } finally {
    nesting.depth = 0;
    if (ancestors.length) ancestors.length = 0;
  }
}
