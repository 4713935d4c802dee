import { createNav } from '../../core/navigator.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import { MULTI_PATH } from './multi-path.js';

/**
 * Matches the current value, and then everything that the path matches. Writing `NONE` removes the
 * current value, so the path is skipped.
 *
 * @example
 * ```ts
 * select(stayThenContinue(ALL), [1, 2]); // => [[1, 2], 1, 2]
 * ```
 * @see {@link multiPath}, {@link continueThenStay}
 * @group Branches
 */
export function stayThenContinue<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ArgumentPlaces<From>, Steps>
): InlineNav<'multiPath', [[], Steps], From> {
  return createNav(MULTI_PATH, [[], path]);
}
