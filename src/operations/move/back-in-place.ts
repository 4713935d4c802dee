import { allEntries } from '../../core/entries.js';
import { type Entry, Form, formOf, is, isKeyed, isObject } from '../../core/forms.js';
import { listItems } from '../../core/items.js';

/** Pairs up the children of two containers by key. Returns `undefined` if their keys differ. */
function childPairs(before: unknown, after: unknown): Entry[] | undefined {
  const form = formOf(before);
  if (!isObject(before) || form === Form.Other || form !== formOf(after)) return undefined;
  if (!isKeyed(before, form)) {
    const [old, fresh] = [listItems(before, 'move'), listItems(after, 'move')];
    return old.length === fresh.length
      ? Array.from(old, (child, at) => [child, fresh[at]])
      : undefined;
  }
  const [old, fresh] = [allEntries(before, 'move'), new Map(allEntries(after, 'move'))];
  const hasSameKeys = old.length === fresh.size && old.every(([key]) => fresh.has(key));
  return hasSameKeys ? old.map(([key, child]) => [child, fresh.get(key)]) : undefined;
}

/**
 * Whether the move put the item back where it was. In that case `moved` differs from `data` only in
 * that the item's ancestors are copies, and `move` can return the original data.
 */
export function isBackInPlace(item: unknown, data: unknown, moved: unknown): boolean {
  // This Map is also the queue: its iterator visits the entries that are added during the loop.
  const copies = new Map([[moved, data]]);
  for (const [after, before] of copies) {
    const pairs = is(before, item) || is(after, item) ? undefined : childPairs(before, after);
    if (!pairs) return false;
    for (const [old, fresh] of pairs) if (!is(old, fresh)) copies.set(fresh, old);
  }
  return true;
}
