import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { resolveBounds, rangeKind } from './range-kind.js';

/**
 * Goes to the empty range at the end of an array or string, so writing an array or string appends
 * its contents. Writing `NONE` changes nothing.
 *
 * @example
 * ```ts
 * setval(END, [2, 3], [1]); // => [1, 2, 3]
 * ```
 * @see {@link AFTER_ELEM}
 * @group Sequences
 */
export const END: Nav<'srange', 'end'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ rangeKind('END', resolveBounds),
  [Infinity, Infinity],
);
