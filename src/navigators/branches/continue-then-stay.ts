import { createNav } from '../../core/navigator.js';
import type { CheckedSteps, Context } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import { MULTI_PATH } from './multi-path.js';

/**
 * Goes along the path, then to the value itself, which shows the edits made on the way. Writing
 * `NONE` removes each match in turn.
 *
 * @example
 * ```ts
 * select(continueThenStay(ALL), [1, 2]); // => [1, 2, [1, 2]]
 * ```
 * @see {@link stayThenContinue}
 * @group Branches
 */
export function continueThenStay<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Context<From>, Steps>
): InlineNav<'multiPath', [Steps, []], From> {
  return createNav(MULTI_PATH, [path, []]);
}
