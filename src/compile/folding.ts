import type { OnMatch } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { isReduced, unreduced } from '../core/reduced.js';

/** Reduces the matches that `visit` passes to its argument, until the reducer gives `reduced`. */
export function foldMatches(
  visit: (onMatch: OnMatch) => unknown,
  reducer: OnMatch,
  initial: unknown,
): unknown {
  let result = initial;
  visit((match) => {
    result = reducer(result, match);
    return isReduced(result) || NONE;
  });
  return unreduced(result);
}
