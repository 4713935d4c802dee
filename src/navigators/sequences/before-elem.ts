import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { insertElement, insertionKind } from './before-index.js';

/**
 * Goes to the position before the first element, so writing prepends one element. Writing `NONE` or
 * `undefined` inserts nothing. In a select it matches nothing.
 *
 * @example
 * ```ts
 * setval(BEFORE_ELEM, 1, [2, 3]); // => [1, 2, 3]
 * ```
 * @see {@link AFTER_ELEM}, {@link BEGINNING}, {@link beforeIndex}
 * @group Sequences
 */
export const BEFORE_ELEM: Nav<'beforeIndex'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('BEFORE_ELEM', insertElement, { hideArg: true }),
  0,
);
