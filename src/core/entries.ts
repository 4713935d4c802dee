// Changes to several keys of one container, with a single copy.

import { restorePrototype, ownKeys } from './copies.js';
import { type Entry, type Fields, Form, formOf, isIndexed, isKeyed } from './forms.js';
import { toArrayIndex } from './indices.js';
import { editItems, withItems } from './items.js';
import { requireKey, writeKey } from './keys.js';
import { NONE } from './none.js';
import { entriesOf } from './values.js';

/**
 * Converts a key to the form that the container uses, so that keys can be compared. For example,
 * `1` and `'1'` are the same key of an object or array, but different keys of a Map.
 */
export function normalKey(data: unknown, key: unknown): unknown {
  const form = formOf(data);
  if (form === Form.Map || (form === Form.Custom && isKeyed(data, form))) return key;
  if (form === Form.Array || form === Form.Custom)
    return toArrayIndex(key) < Infinity ? toArrayIndex(key) : key;
  return typeof key === 'number' ? String(key) : key;
}

/** The entries of a keyed container, including an object's symbol keys. */
export function allEntries(data: unknown, step: string): Entry[] {
  if (formOf(data) !== Form.Object) return Array.from(entriesOf(data, step));
  return ownKeys(data as object).map((key) => [key, (data as Fields)[key]]);
}

/**
 * Builds a container of the same type as `data` with exactly these entries. If `data` is `null` or
 * `undefined`, builds a plain object.
 */
export function withAllEntries(data: unknown, entries: Entry[], step: string): unknown {
  if (data != null && formOf(data) !== Form.Object) return withItems(data, entries, step);
  const fields = Object.fromEntries(entries.map(([key, value]) => [requireKey(key), value]));
  return restorePrototype(data ?? {}, fields);
}

/**
 * Removes the `removed` keys and adds the `inserted` entries. A key that is in both keeps its
 * position. New keys take the positions of the removed keys, in order, so a renamed key does not
 * move. Any remaining new keys go at the end.
 */
export function exchangeEntries(
  entries: readonly Entry[],
  removed: ReadonlySet<unknown>,
  inserted: ReadonlyMap<unknown, unknown>,
): Entry[] {
  const gaps = entries.filter(([key]) => removed.has(key) && !inserted.has(key)).length;
  const added = Array.from(inserted).filter(([key]) => !removed.has(key));
  const moved = new Set(added.slice(0, gaps).map(([key]) => key));
  const result: Entry[] = [];
  let filled = 0;
  for (const entry of entries) {
    const [key] = entry;
    if (!removed.has(key)) {
      if (!moved.has(key)) result.push(entry);
    } else if (inserted.has(key)) result.push([key, inserted.get(key)]);
    else if (filled < added.length) result.push(added[filled++] as Entry);
  }
  return [...result, ...added.slice(filled)];
}

/**
 * Applies edits whose keys have been through `normalKey`. In an array, each index refers to the
 * position before any element is removed.
 */
export function writeKeys(
  data: unknown,
  edits: ReadonlyMap<unknown, unknown>,
  step: string,
): unknown {
  const form = formOf(data);
  const keys = Array.from(edits.keys());
  if (isIndexed(data, form)) {
    if (keys.every((key) => typeof key === 'number')) {
      let index = -1;
      const editElement = (element: unknown): unknown => {
        index++;
        return edits.has(index) ? edits.get(index) : element;
      };
      return editItems(data, editElement, step);
    }
  } else if (edits.size > 1 && (form === Form.Object || form === Form.Map || data == null)) {
    const merged = new Map(allEntries(data, step));
    // Removing a key that the object only inherits changes nothing.
    if (keys.every((key) => edits.get(key) === NONE && !merged.has(key))) return data;
    edits.forEach((value, key) => merged.set(key, value));
    return withAllEntries(
      data,
      Array.from(merged).filter(([, value]) => value !== NONE),
      step,
    );
  }
  return keys.reduce((result, key) => writeKey(result, key, edits.get(key)), data);
}
