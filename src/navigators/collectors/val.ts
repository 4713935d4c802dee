import { identity } from '../../compile/interpreter/subpaths.js';
import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { AddCollected, Place } from '../../core/types/place.js';
import { COLLECTOR } from './collector.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    VAL: From extends Place ? AddCollected<From, From['read']> : From;
  }
}

/**
 * Collects the current value, and continues from it. A transform callback receives the collected
 * values as arguments before the match. `select` returns `[...collected, match]` for each match.
 *
 * @example
 * ```ts
 * transform([ALL, VAL, 'total'], (row, _) => row.price * 2, [{ price: 3, total: 0 }]); // => [{ price: 3, total: 6 }]
 * ```
 * @see {@link collectOne}, {@link putval}, {@link collected}
 * @group Collectors
 */
export const VAL: Nav<'VAL'> = /* @__PURE__ */ createNav(COLLECTOR, identity);
