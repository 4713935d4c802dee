import { allEntries } from '../../core/entries.js';
import { type Entry, Form, formOf, is, isKeyed, isObject } from '../../core/forms.js';
import { listItems } from '../../core/items.js';

/** The pairs of children under equal keys, or `undefined` if the containers differ in their keys. */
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

/** Whether the two differ only by the copies that were made on the way to the item and back. */
export function isBackInPlace(item: unknown, data: unknown, moved: unknown): boolean {
  // A Map's iterator also visits what is added on the way.
  const copies = new Map([[moved, data]]);
  for (const [after, before] of copies) {
    const pairs = is(before, item) || is(after, item) ? undefined : childPairs(before, after);
    if (!pairs) return false;
    for (const [old, fresh] of pairs) if (!is(old, fresh)) copies.set(fresh, old);
  }
  return true;
}
