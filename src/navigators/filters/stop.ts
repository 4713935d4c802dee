import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place } from '../../core/types/place.js';
import { FILTER } from './pred.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    STOP: Exclude<From, Place>;
  }
}

/**
 * Matches nothing, so a select finds nothing here and a transform changes nothing.
 *
 * @example
 * ```ts
 * select([ALL, STOP], [1, 2]); // => []
 * ```
 * @see {@link STAY}
 * @group Filters
 */
export const STOP: Nav<'STOP'> = /* @__PURE__ */ createNav(FILTER, () => false);
