import { createNav } from '../../core/navigator.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import { MULTI_PATH } from './multi-path.js';

/**
 * Matches everything that the path matches, and then the current value. In a transform, the current
 * value already includes the edits made through the path. Writing `NONE` removes each match in that
 * order.
 *
 * @example
 * ```ts
 * select(continueThenStay(ALL), [1, 2]); // => [1, 2, [1, 2]]
 * ```
 * @see {@link stayThenContinue}
 * @group Branches
 */
export function continueThenStay<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ArgumentPlaces<From>, Steps>
): InlineNav<'multiPath', [Steps, []], From> {
  return createNav(MULTI_PATH, [path, []]);
}
