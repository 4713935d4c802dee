// The writes that a plan consists of. They use a draft as a recipe would.

import { type AnyMap, type Fields, Form } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import type { DraftReader } from './draft-reader.js';
import { isDraft } from './internals.js';

export type Write = () => void;

/** A value to write. For an object, the store fills it in later, once the whole plan is known. */
export interface Slot {
  value: unknown;
}

/** For each element of a new list, its index in the old list, or `NEW`. */
export type OldIndexes = number[];

export const NEW = -1;

/** Passing more arguments than this to one call could overflow the stack. */
const MAX_ARGUMENTS = 10_000;

/** Sets one key or element. `NONE` removes it. */
export function assignKey(target: DraftReader, key: unknown, value: unknown): void {
  const { draft, form } = target;
  if (form === Form.Map) {
    if (value === NONE) (draft as AnyMap).delete(key);
    else (draft as AnyMap).set(key, value);
  } else if (value !== NONE) (draft as Fields)[key as PropertyKey] = value;
  else if (form !== Form.Array) delete (draft as Fields)[key as PropertyKey];
  else {
    prepareToRearrange(target);
    resize(target, key as number, -1);
  }
}

/**
 * With `enableArrayMethods`, Immer before 11.2.15 does not draft an old element that `sort` or `reverse` has moved
 * to an index that was assigned before. A write to that element would change the old state. We are
 * about to assign indexes that a plain recipe would not, so we draft every element first.
 */
function prepareToRearrange({ draft, internals }: DraftReader): void {
  const array = draft as unknown[];
  const hasArrayMethods = array.splice !== Array.prototype.splice;
  if (hasArrayMethods && !internals?.hasReliableArrayMethods) Array.from(array);
}

/** Inserts `growth` empty elements at `start`. A negative `growth` removes that many elements. */
function resize({ draft, internals }: DraftReader, start: number, growth: number): void {
  // With `enableArrayMethods`, the draft has a faster `splice`. Before 11.2.15 it can spoil patches.
  const { splice } = internals?.hasReliableArrayMethods ? (draft as unknown[]) : Array.prototype;
  if (growth < 0) splice.call(draft, start, -growth);
  for (let left = growth; left > 0; left -= MAX_ARGUMENTS)
    splice.call(draft, start, 0, ...Array<undefined>(Math.min(left, MAX_ARGUMENTS)));
}

/** Removes members from a Set, and then adds items at the end of an array or Set. */
export function appendTo(
  { draft, form, internals }: DraftReader,
  added: readonly Slot[],
  removed: readonly unknown[],
): void {
  for (const member of removed) (draft as Set<unknown>).delete(member);
  for (const { value } of added) {
    if (form === Form.Array) (draft as unknown[])[(draft as unknown[]).length] = value;
    else if (internals && isDraft(value)) internals.addDraftToSet(value);
    else (draft as Set<unknown>).add(value);
  }
}

/** Rearranges an array. The elements at its end that only shift are moved by one `splice`. */
export function arrayWrites(
  target: DraftReader,
  oldIndexes: OldIndexes,
  slotAt: (index: number) => Slot,
): Write {
  const draft = target.draft as unknown[];
  const { length } = oldIndexes;
  const growth = length - (target.contents as unknown[]).length;
  const inserted = Math.max(growth, 0);
  let tailStart = length;
  while (tailStart > inserted && oldIndexes[tailStart - 1] === tailStart - 1 - growth) tailStart--;
  const spliceStart = tailStart - inserted;

  // Before the tail, an element is assigned if it has changed, or if the `splice` leaves its place empty.
  const assignments: [index: number, slot: Slot][] = [];
  for (let at = 0; at < tailStart; at++)
    if (oldIndexes[at] !== at || at >= spliceStart) assignments.push([at, slotAt(at)]);
  return () => {
    prepareToRearrange(target);
    if (tailStart < length) resize(target, spliceStart, growth);
    else if (growth < 0) draft.length = length;
    for (const [at, { value }] of assignments) draft[at] = value;
  };
}

/** Rearranges a Set. A Set only grows at its end, so it is refilled from the first member out of order. */
export function setWrites(
  target: DraftReader,
  oldIndexes: OldIndexes,
  removedIndexes: readonly number[],
  slotAt: (index: number) => Slot,
): Write {
  const start = oldIndexes.findIndex((from, to) => from <= (oldIndexes[to - 1] ?? NEW));
  const refilled = start < 0 ? [] : [...oldIndexes.keys()].slice(start);
  const removed = [...removedIndexes, ...refilled.map((to) => oldIndexes[to] as number)]
    .filter((from) => from !== NEW)
    .map((from) => target.read(from));
  const slots = refilled.map(slotAt);
  return () => appendTo(target, slots, removed);
}
