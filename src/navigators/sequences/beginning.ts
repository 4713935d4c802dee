import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { resolveBounds, rangeKind } from './range-kind.js';

/**
 * Goes to the empty part before the first element, so writing an array or string prepends it.
 * Writing `NONE` changes nothing.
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
