import { identity } from '../../compile/interpreter/subpaths.js';
import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { Collecting, Place } from '../../core/types/place.js';
import { COLLECTOR } from './collector.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    VAL: From extends Place ? Collecting<From, From['read']> : From;
  }
}

/**
 * Stays, and collects the value. Collected values come before the match, in a transform function's
 * arguments and in what `select` gives. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * transform([ALL, VAL, 'total'], (row, _) => row.price * 2, [{ price: 3, total: 0 }]); // => [{ price: 3, total: 6 }]
 * ```
 * @see {@link collectOne}, {@link putval}, {@link collected}
 * @group Collectors
 */
export const VAL: Nav<'VAL'> = /* @__PURE__ */ createNav(COLLECTOR, identity);
