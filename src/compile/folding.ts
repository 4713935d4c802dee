import type { OnMatch } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { isReduced, unreduced } from '../core/reduced.js';

/**
 * Reduces the matches that `visit` reports to its callback. Stops early if the reducer returns a
 * `reduced` value.
 */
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
