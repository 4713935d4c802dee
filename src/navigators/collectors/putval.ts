import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { AddCollected } from '../../core/types/place.js';
import { COLLECTOR } from './collector.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    putval: AddCollected<From, Arg>;
  }
}

/**
 * Collects the given constant, and continues from the current value.
 *
 * @example
 * ```ts
 * transform([ALL, putval(10)], (extra, n) => extra + n, [1, 2]); // => [11, 12]
 * ```
 * @see {@link VAL}
 * @group Collectors
 */
export function putval<Value>(value: Value): Nav<'putval', Value> {
  return createNav(COLLECTOR, () => value);
}
