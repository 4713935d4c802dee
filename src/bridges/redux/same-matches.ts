// Some steps make their match anew every time: an entry, a range, `submap`, `subset`, a view. Those
// compare by content. An object of the state compares by reference, since its identity may matter.

import { Form, formOf, getPrototypeOf, is, isArray, isKeyed } from '../../core/forms.js';
import { listItems } from '../../core/items.js';

/** More than navigators nest; it ends the comparison where a view makes a cycle. */
const MAX_LEVELS = 8;

const isComparable = (value: unknown): boolean =>
  typeof value === 'object' && formOf(value) !== Form.Other && value !== null;

const mayBeSame = (left: unknown, right: unknown): boolean =>
  is(left, right) || (isComparable(left) && isComparable(right));

/** An instance may have private state, which its fields do not show. */
const showsAll = (value: object): boolean =>
  formOf(value) !== Form.Object ||
  (getPrototypeOf(value) === Object.prototype && !Object.getOwnPropertySymbols(value).length);

function childrenOf(value: unknown): readonly unknown[] {
  const items = listItems(value, 'createPathSelector');
  return isKeyed(value, formOf(value)) ? items.flat() : items;
}

/** `again` gives the same match of a second select: what the path makes is then a new object. */
export function sameMatches(
  known: unknown,
  found: unknown,
  again: () => unknown,
  levels = MAX_LEVELS,
): boolean {
  if (is(known, found)) return true;
  if (!levels || !mayBeSame(known, found)) return false;
  if (getPrototypeOf(known) !== getPrototypeOf(found) || !showsAll(found as object)) return false;
  const [old, fresh] = [childrenOf(known), childrenOf(found)];
  if (old.length !== fresh.length) return false;
  if (fresh.findIndex((child, at) => !mayBeSame(old[at], child)) >= 0) return false;
  if (!isArray(found) && again() === found) return false;
  let twins: readonly unknown[] | undefined;
  const differs = (child: unknown, at: number): boolean =>
    !sameMatches(old[at], child, () => (twins ??= childrenOf(again()))[at], levels - 1);
  return fresh.findIndex(differs) < 0;
}
