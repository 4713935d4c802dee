import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { insertElement, insertionKind } from './before-index.js';

/**
 * Goes to the position after the last element, so writing appends one element. If the array is
 * missing, it is created. Writing `NONE` or `undefined` inserts nothing. In a select it matches
 * nothing.
 *
 * @example
 * ```ts
 * const groups: Record<string, number[]> = {};
 * setval(['odd', AFTER_ELEM], 1, groups); // => { odd: [1] }
 * ```
 * @see {@link END}, {@link BEFORE_ELEM}, {@link beforeIndex}, {@link upsert}
 * @group Sequences
 */
export const AFTER_ELEM: Nav<'beforeIndex', 'end'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('AFTER_ELEM', insertElement),
  undefined,
);
