// Some steps create a new object for their match on every run: an entry, a range, `submap`, `subset` or
// a view. Those matches are compared by content. An object from the state is compared by reference,
// because its identity may matter.

import { Form, formOf, getPrototypeOf, is, isArray, isKeyed } from '../../core/forms.js';
import { listItems } from '../../core/items.js';

/** Navigators do not nest their matches this deeply. The limit ends the comparison of a cyclic view. */
const MAX_LEVELS = 8;

const isComparable = (value: unknown): boolean =>
  typeof value === 'object' && formOf(value) !== Form.Other && value !== null;

const mayBeSame = (left: unknown, right: unknown): boolean =>
  is(left, right) || (isComparable(left) && isComparable(right));

/** An instance may have private state, which its fields do not show. */
const hasOnlyVisibleState = (value: object): boolean =>
  formOf(value) !== Form.Object ||
  (getPrototypeOf(value) === Object.prototype && !Object.getOwnPropertySymbols(value).length);

function childrenOf(value: unknown): readonly unknown[] {
  const items = listItems(value, 'createPathSelector');
  return isKeyed(value, formOf(value)) ? items.flat() : items;
}

/**
 * `again` runs the select a second time, and returns the corresponding match. If that is the same object,
 * the match comes from the state. If it is a different object, the path created it.
 */
export function sameMatches(
  known: unknown,
  found: unknown,
  again: () => unknown,
  levels = MAX_LEVELS,
): boolean {
  if (is(known, found)) return true;
  if (!levels || !mayBeSame(known, found)) return false;
  if (getPrototypeOf(known) !== getPrototypeOf(found) || !hasOnlyVisibleState(found as object))
    return false;
  const [old, fresh] = [childrenOf(known), childrenOf(found)];
  if (old.length !== fresh.length) return false;
  if (fresh.findIndex((child, at) => !mayBeSame(old[at], child)) >= 0) return false;
  if (!isArray(found) && again() === found) return false;
  let secondChildren: readonly unknown[] | undefined;
  const differs = (child: unknown, at: number): boolean =>
    !sameMatches(old[at], child, () => (secondChildren ??= childrenOf(again()))[at], levels - 1);
  return fresh.findIndex(differs) < 0;
}
