import { withItems } from '../../core/items.js';
import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { type InsertionPoint, insertionKind } from '../sequences/before-index.js';
import { type SetsAt, requireSet } from './set-of.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    NONE_ELEM: InsertionPoint<SetsAt<From>>;
  }
}

function addMember(data: unknown, member: unknown, _: undefined, step: string): unknown {
  const set = requireSet(data, step);
  return set.has(member) ? data : withItems(set, [...Array.from(set), member], step);
}

/**
 * Goes to a new member of a Set, so writing adds a member. If the Set is missing, it is created.
 * Writing `NONE` or `undefined` adds nothing. In a select it matches nothing.
 *
 * @example
 * ```ts
 * const post: { tags?: Set<string> } = {};
 * setval(['tags', NONE_ELEM], 'new', post); // => { tags: new Set(['new']) }
 * ```
 * @see {@link setElem}, {@link contains}
 * @group Sets
 */
export const NONE_ELEM: Nav<'NONE_ELEM'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('NONE_ELEM', addMember),
  undefined,
);
