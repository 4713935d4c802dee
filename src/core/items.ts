// A collection's items are its elements, members, code points, or `[key, value]` entries.

import { arrayLike, collectionLike, objectLike } from './copies.js';
import { FILTER_FIRST, fail } from './errors.js';
import { type Entry, type Fields, Form, adapterOf, formOf, is, isArray, isKeyed } from './forms.js';
import { requireKey } from './keys.js';
import type { Next } from './navigator.js';
import { NONE } from './none.js';

export function itemsOf(data: unknown, step: string): Iterable<unknown> {
  const form = formOf(data);
  if (form === Form.Other) fail('WRONG_CONTAINER', step, 'a collection', data, FILTER_FIRST);
  if (form === Form.Custom) return adapterOf(data).items(data);
  return form === Form.Object ? Object.entries(data as Fields) : ((data ?? []) as unknown[]);
}

/** The items in an array, which may be the data itself. */
export const listItems = (data: unknown, step: string): readonly unknown[] =>
  isArray(data) ? data : [...itemsOf(data, step)];

/** What to write into a string in place of a part of it. */
export function textOf(step: string, value: unknown): string {
  if (value === NONE) return '';
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
    : fail('INVALID_REPLACEMENT', step, 'a string to write', value, 'Convert it with String');
}

/** A collection like `data` that holds the given items. It takes over the array. */
export function withItems(data: unknown, items: unknown[], step: string): unknown {
  switch (formOf(data)) {
    case Form.Nullish:
      return items;
    case Form.Array:
      return arrayLike(data as unknown[], items);
    case Form.String:
      return items.map((item) => textOf(step, item)).join('');
    case Form.Set:
      return collectionLike(data, new Set(items));
    case Form.Map:
      return collectionLike(data, new Map(items as Entry[]));
    case Form.Custom:
      return adapterOf(data).rebuild(data, items);
  }
  for (const [key] of items as Entry[]) requireKey(key);
  // Symbol keys are not items, but a copy keeps them.
  const symbols = Object.getOwnPropertySymbols({ ...(data as Fields) });
  const entries = [...symbols.map((key) => [key, (data as Fields)[key]]), ...items];
  return objectLike(data, Object.fromEntries(entries as [string, unknown][]));
}

/** Visits items until `next` asks to stop. */
export function visitItems(items: Iterable<unknown>, next: Next): unknown {
  for (const item of items) {
    const result = next(item);
    if (result !== NONE) return result;
  }
  return NONE;
}

/** The edited elements in a new array, or `undefined` if none changed. */
export function editArray(array: readonly unknown[], edit: Next): unknown[] | undefined {
  let copy: unknown[] | undefined;
  let removed = 0;
  for (let index = 0; index < array.length; index++) {
    const element = array[index];
    const edited = edit(element);
    if (edited === NONE) removed++;
    else if (removed || !is(element, edited)) (copy ??= [...array])[index - removed] = edited;
  }
  if (removed) (copy ??= [...array]).length -= removed;
  return copy;
}

/** Hands `edit` a new pair and compares by content, so editing the pair in place works too. */
export function editEntry(entry: Entry, edit: Next, step: string): unknown {
  const edited = edit([entry[0], entry[1]]);
  if (edited === NONE) return NONE;
  if (!isArray(edited) || edited.length > 2) {
    fail('INVALID_REPLACEMENT', step, 'a [key, value] entry', edited, 'For values, use MAP_VALS');
  }
  if (edited.length < 2 || edited.includes(NONE)) return NONE;
  return is(entry[0], edited[0]) && is(entry[1], edited[1]) ? entry : edited;
}

/** Edits every item. Gives the data itself if none changed. */
export function editItems(data: unknown, edit: Next, step: string): unknown {
  const edited = editArray(
    listItems(data, step),
    isKeyed(data, formOf(data)) ? (entry) => editEntry(entry as Entry, edit, step) : edit,
  );
  return edited ? withItems(data, edited, step) : data;
}
