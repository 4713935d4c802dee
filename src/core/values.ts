// The values of an object, a Map or a keyed container, each with its key.

import { objectLike } from './copies.js';
import { FILTER_FIRST, fail } from './errors.js';
import { type Entry, type Fields, Form, formOf, is, isKeyed } from './forms.js';
import { editArray, itemsOf, withItems } from './items.js';
import { NONE } from './none.js';

type Visit = (value: unknown, key: unknown) => unknown;

export function requireKeyed(data: unknown, step: string): void {
  const form = formOf(data);
  if (form !== Form.Nullish && !isKeyed(data, form)) {
    const fix = form > Form.String ? 'For its elements, use ALL' : FILTER_FIRST;
    fail('WRONG_CONTAINER', step, 'an object or Map', data, fix);
  }
}

export function entriesOf(data: unknown, step: string): Iterable<Entry> {
  requireKeyed(data, step);
  return itemsOf(data, step) as Iterable<Entry>;
}

/** Visits values until `next` asks to stop. */
export function visitValues(data: unknown, next: Visit, step: string): unknown {
  if (formOf(data) === Form.Object) {
    for (const key of Object.keys(data as Fields)) {
      const result = next((data as Fields)[key], key);
      if (result !== NONE) return result;
    }
    return NONE;
  }
  for (const entry of entriesOf(data, step)) {
    const result = next(entry[1], entry[0]);
    if (result !== NONE) return result;
  }
  return NONE;
}

/** Edits every value. Gives the data itself if none changed. */
export function editValues(data: unknown, edit: Visit, step: string): unknown {
  if (formOf(data) === Form.Object) {
    let copy: Fields | undefined;
    for (const key of Object.keys(data as Fields)) {
      const value = (data as Fields)[key];
      const edited = edit(value, key);
      if (is(value, edited)) continue;
      copy ??= { ...(data as Fields) };
      if (edited === NONE) Reflect.deleteProperty(copy, key);
      else copy[key] = edited;
    }
    return copy ? objectLike(data, copy) : data;
  }
  const entries = editArray([...entriesOf(data, step)], (entry) => {
    const [key, value] = entry as Entry;
    const edited = edit(value, key);
    if (edited === NONE) return NONE;
    return is(value, edited) ? entry : [key, edited];
  });
  return entries ? withItems(data, entries, step) : data;
}
