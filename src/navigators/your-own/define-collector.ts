import { requireFunction } from '../../core/errors.js';
import { createNav } from '../../core/navigator.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Callback, Calling, ResultOf } from '../../core/types/narrow.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { AddCollected, Reads } from '../../core/types/place.js';
import { COLLECTOR } from '../collectors/collector.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    collector: Calling<Arg, [Reads<From>], AddCollected<From, ResultOf<Arg>>>;
  }
}

/**
 * Creates a navigator that collects the result of `read(value)`, and continues from the current
 * value.
 *
 * @example
 * ```ts
 * const LENGTH = defineCollector((list: readonly unknown[]) => list.length);
 * select([LENGTH, ALL], ['a', 'b']); // => [[2, 'a'], [2, 'b']]
 * ```
 * @see {@link defineNav}
 * @group Your own
 */
export function defineCollector<
  From,
  Read extends Callback<From, [value: Reads<ArgumentPlaces<From>>]>,
>(read: Read): InlineNav<'collector', Read, From> {
  return createNav(COLLECTOR, requireFunction('defineCollector', read));
}
