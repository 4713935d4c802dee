import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { resolveBounds, rangeKind } from './range-kind.js';

/**
 * Goes to the empty range at the start of an array or string, so writing an array or string
 * prepends its contents. Writing `NONE` changes nothing.
 *
 * @example
 * ```ts
 * setval(BEGINNING, [1, 2], [3]); // => [1, 2, 3]
 * ```
 * @see {@link BEFORE_ELEM}
 * @group Sequences
 */
export const BEGINNING: Nav<'srange'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ rangeKind('BEGINNING', resolveBounds),
  [0, 0],
);
