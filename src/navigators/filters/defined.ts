import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place, WithRead } from '../../core/types/place.js';
import { FILTER } from './pred.js';

type NonNullishPlaces<From> = From extends Place
  ? unknown extends From['read']
    ? From
    : WithRead<From, NonNullable<From['read']>>
  : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    DEFINED: NonNullishPlaces<From>;
  }
}

/**
 * Skips the value if it is `null` or `undefined`.
 *
 * @example
 * ```ts
 * select([ALL, DEFINED], [0, null, 1]); // => [0, 1]
 * ```
 * @see {@link must}
 * @group Filters
 */
export const DEFINED: Nav<'DEFINED'> = /* @__PURE__ */ createNav(FILTER, (value) => value != null);
