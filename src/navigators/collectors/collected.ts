import { requireFunction } from '../../core/errors.js';
import { type Kind, type OnMatch, type Visit, createNav } from '../../core/navigator.js';
import { unmatched } from '../../core/steps.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Callback, Calling } from '../../core/types/narrow.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { CollectedAt, MergeTuples } from '../../core/types/results.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    collected: Calling<Arg, MergeTuples<CollectedAt<From>>, From>;
  }
}

const visit: Visit<OnMatch> = (value, test, at, context) =>
  test(...context.collected) ? context.next(value, at) : unmatched(value, context);

const COLLECTED: Kind<OnMatch> = { name: 'collected', select: visit, transform: visit };

/**
 * Keeps the current value only if `test` returns a truthy result. `test` receives the values
 * collected so far as its arguments.
 *
 * @example
 * ```ts
 * setval([KEYED_VALS, collected((index) => index % 2)], NONE, ['a', 'b', 'c']); // => ['a', 'c']
 * ```
 * @see {@link VAL}
 * @group Collectors
 */
export function collected<
  From,
  Test extends Callback<From, MergeTuples<CollectedAt<ArgumentPlaces<From>>>>,
>(test: Test): InlineNav<'collected', Test, From> {
  return createNav(COLLECTED, requireFunction('collected', test));
}
