// The items of a collection are the elements of an array, the members of a Set, the code points of
// a string, or the `[key, value]` entries of an object or Map.

import {
  restoreArrayType,
  restoreCollectionType,
  copyElements,
  restorePrototype,
  ownKeys,
  sameElements,
} from './copies.js';
import { fail, failContainer } from './errors.js';
import { type Entry, type Fields, Form, adapterOf, formOf, is, isArray, isKeyed } from './forms.js';
import { requireKey } from './keys.js';
import type { ValueFn } from './navigator.js';
import { NONE } from './none.js';

/** Returns a plain array as it is, and copies a subclass, which may override methods, by index. */
export const elementsOf = (array: readonly unknown[]): readonly unknown[] =>
  array.constructor === Array ? array : copyElements(array);

export function itemsOf(data: unknown, step: string): Iterable<unknown> {
  const form = formOf(data);
  if (form === Form.Other) failContainer(step, 'a collection', data);
  if (form === Form.Custom) return adapterOf(data).items(data);
  if (isArray(data)) return elementsOf(data);
  return form === Form.Object ? Object.entries(data as Fields) : ((data ?? []) as unknown[]);
}

/** Returns the items as an array. Do not mutate it: it may be `data` itself. */
export const listItems = (data: unknown, step: string): readonly unknown[] =>
  isArray(data) ? elementsOf(data) : Array.from(itemsOf(data, step));

/** Converts a replacement for part of a string to text. `NONE` becomes the empty string. */
export function textOf(step: string, value: unknown): string {
  if (value === NONE) return '';
  return typeof value === 'string' || typeof value === 'number'
    ? String(value)
    : fail('INVALID_REPLACEMENT', step, 'a string to write', value, 'Convert it with String');
}

/**
 * Builds a collection of the same type as `data` with these items. The result may be the `items`
 * array itself, so the caller must not use that array again.
 */
export function withItems(data: unknown, items: unknown[], step: string): unknown {
  switch (formOf(data)) {
    case Form.Nullish:
      return items;
    case Form.Array:
      return restoreArrayType(data as unknown[], items);
    case Form.String:
      return items.map((item) => textOf(step, item)).join('');
    case Form.Set:
      return restoreCollectionType(data, new Set(items));
    case Form.Map:
      return restoreCollectionType(data, new Map(items as Entry[]));
    case Form.Custom:
      return adapterOf(data).rebuild(data, items);
  }
  for (const [key] of items as Entry[]) requireKey(key);
  // Symbol keys are not items, but a copy keeps them.
  const symbols = ownKeys(data as object).filter((key) => typeof key === 'symbol');
  const entries = [...symbols.map((key) => [key, (data as Fields)[key]]), ...items];
  return restorePrototype(data, Object.fromEntries(entries as [string, unknown][]));
}

/** Calls `next` on each item, until it returns something other than `NONE`. */
export function visitItems(items: Iterable<unknown>, next: ValueFn): unknown {
  for (const item of items) {
    const result = next(item);
    if (result !== NONE) return result;
  }
  return NONE;
}

export const withoutNone = (elements: readonly unknown[]): unknown[] =>
  elements.filter((element) => element !== NONE);

/** Returns the edited elements in a new array, or `undefined` if no element changed. */
export function editArray(elements: readonly unknown[], edit: ValueFn): unknown[] | undefined {
  const kept = withoutNone(Array.from(elements, (element) => edit(element)));
  return sameElements(elements, kept) ? undefined : kept;
}

/**
 * Edits one entry. `edit` gets a new pair, and the result is compared by content, so a callback may
 * also mutate the pair and return it.
 */
export function editEntry(entry: Entry, edit: ValueFn, step: string): unknown {
  const edited = edit([entry[0], entry[1]]);
  if (edited === NONE) return NONE;
  if (!isArray(edited) || edited.length > 2) {
    fail('INVALID_REPLACEMENT', step, 'a [key, value] entry', edited, 'For values, use MAP_VALS');
  }
  if (edited.length < 2 || edited[0] === NONE || edited[1] === NONE) return NONE;
  return is(entry[0], edited[0]) && is(entry[1], edited[1]) ? entry : [edited[0], edited[1]];
}

/** Edits every item. Returns the same reference if no item changed. */
export function editItems(data: unknown, edit: ValueFn, step: string): unknown {
  const edited = editArray(
    listItems(data, step),
    isKeyed(data, formOf(data)) ? (entry) => editEntry(entry as Entry, edit, step) : edit,
  );
  return edited ? withItems(data, edited, step) : data;
}
