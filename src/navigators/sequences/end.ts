import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { resolveBounds, rangeKind } from './range-kind.js';

/**
 * Goes to the empty part after the last element, so writing an array or string appends it. Writing
 * `NONE` changes nothing.
 *
 * @example
 * ```ts
 * setval(END, [2, 3], [1]); // => [1, 2, 3]
 * ```
 * @see {@link AFTER_ELEM}
 * @group Sequences
 */
export const END: Nav<'srange'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ rangeKind('END', resolveBounds),
  [Infinity, Infinity],
);
