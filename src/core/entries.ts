// Changes to several keys of one container, with a single copy.

import { objectLike, ownKeys } from './copies.js';
import { type Entry, type Fields, Form, formOf, isIndexed, isKeyed } from './forms.js';
import { indexOf } from './indices.js';
import { editItems, withItems } from './items.js';
import { requireKey, writeKey } from './keys.js';
import { NONE } from './none.js';
import { entriesOf } from './values.js';

/**
 * One spelling for each key of the container, so that `1` and `'1'` compare equal where they are.
 */
export function normalKey(data: unknown, key: unknown): unknown {
  const form = formOf(data);
  if (form === Form.Map || (form === Form.Custom && isKeyed(data, form))) return key;
  if (form === Form.Array || form === Form.Custom)
    return indexOf(key) < Infinity ? indexOf(key) : key;
  return typeof key === 'number' ? String(key) : key;
}

/** The entries of a keyed container, with an object's symbol keys too. */
export function allEntries(data: unknown, step: string): Entry[] {
  if (formOf(data) !== Form.Object) return Array.from(entriesOf(data, step));
  return ownKeys(data as object).map((key) => [key, (data as Fields)[key]]);
}

/** A container like `data` with exactly these entries; a plain object where `data` is missing. */
export function withAllEntries(data: unknown, entries: Entry[], step: string): unknown {
  if (data != null && formOf(data) !== Form.Object) return withItems(data, entries, step);
  const fields = Object.fromEntries(entries.map(([key, value]) => [requireKey(key), value]));
  return objectLike(data ?? {}, fields);
}

/**
 * Takes some keys out and puts the `inserted` entries in. A key that is given back stays where it was.
 * New keys fill the gaps in order, so a renamed key keeps its place, and then go at the end.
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

/** Applies edits whose keys are normal. In a sequence they are the positions before any removal. */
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
    // Removing what the object only inherits changes nothing.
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
