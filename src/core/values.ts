// The values of an object, a Map or a keyed container, each with its key.

import { objectLike } from './copies.js';
import { FILTER_FIRST, fail } from './errors.js';
import { type Entry, type Fields, Form, formOf, is, isKeyed } from './forms.js';
import { itemsOf, withItems } from './items.js';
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
  const isObject = formOf(data) === Form.Object;
  for (const slot of isObject ? Object.keys(data as Fields) : entriesOf(data, step)) {
    const result = isObject ? next((data as Fields)[slot as string], slot) : next(slot[1], slot[0]);
    if (result !== NONE) return result;
  }
  return NONE;
}

/**
 * Edits every value. Gives the data itself if none changed. One plain loop keeps recursion shallow.
 */
export function editValues(data: unknown, edit: Visit, step: string): unknown {
  const entries = formOf(data) === Form.Object ? undefined : Array.from(entriesOf(data, step));
  const slots: unknown[] = entries ?? Object.keys(data as Fields);
  let copy: unknown;
  for (let at = 0; at < slots.length; at++) {
    const key = (entries ? (slots[at] as Entry)[0] : slots[at]) as string;
    const value = entries ? (slots[at] as Entry)[1] : (data as Fields)[key];
    const edited = edit(value, key);
    if (is(value, edited)) continue;
    copy ??= entries ?? { ...(data as Fields) };
    if (entries) slots[at] = edited !== NONE && [key, edited];
    else if (edited === NONE) delete (copy as Fields)[key];
    else (copy as Fields)[key] = edited;
  }
  if (!copy) return data;
  return entries ? withItems(data, slots.filter(Boolean), step) : objectLike(data, copy as Fields);
}
