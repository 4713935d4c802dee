import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { insertElement, insertionKind } from './before-index.js';

/**
 * Goes to the gap after the last element, so writing appends one, and creates a missing array. It
 * selects nothing. Writing `NONE` or `undefined` inserts nothing.
 *
 * @example
 * ```ts
 * const groups: Record<string, number[]> = {};
 * setval(['odd', AFTER_ELEM], 1, groups); // => { odd: [1] }
 * ```
 * @see {@link END}, {@link BEFORE_ELEM}, {@link beforeIndex}, {@link upsert}
 * @group Sequences
 */
export const AFTER_ELEM: Nav<'beforeIndex'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('AFTER_ELEM', insertElement),
  undefined,
);
