import { identity } from '../../compile/interpreter/subpaths.js';
import { type Kind, createNav } from '../../core/navigator.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { WithoutCollected, Place } from '../../core/types/place.js';
import type { CollectedAt } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import { DISPENSE, SET_COLLECTED } from './dispense.js';

type WithCollected<To, Collected> = To extends Place
  ? Place<To['read'], To['write'], To['traits'], Collected>
  : To;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    withFreshCollected: WithCollected<Walk<WithoutCollected<From>, Arg>, CollectedAt<From>>;
  }
}

const WITH_FRESH_COLLECTED: Kind<readonly unknown[]> = {
  name: 'withFreshCollected',
  innerPath: identity,
  route: (_, path, { collected }) => [DISPENSE, path, createNav(SET_COLLECTED, collected)],
};

/**
 * Follows the path with an empty list of collected values. After the path, the earlier list is
 * restored, and anything that the path collected is discarded.
 *
 * @example
 * ```ts
 * select(withFreshCollected(KEYED_VALS, collected((index) => index > 0)), ['a', 'b']); // => ['b']
 * ```
 * @see {@link DISPENSE}
 * @group Collectors
 */
export function withFreshCollected<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<WithoutCollected<ArgumentPlaces<From>>, Steps>
): InlineNav<'withFreshCollected', Steps, From> {
  return createNav(WITH_FRESH_COLLECTED, path);
}
