// The only module that changes a draft.

import { type Dictionary, type Fields, Form } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import { internalsOf } from './internals.js';
import { isDraft } from './is-draft.js';
import type { DraftReader } from './draft-reader.js';

/** What to write. That of a stored value is known only once every draft that leaves its place is. */
export interface Slot {
  value: unknown;
}

/** Plans the writes for a list. `kept` has the old position of each element, or -1 for a new one. */
type ListWrites = (
  target: DraftReader,
  kept: readonly number[],
  leaving: readonly number[],
  slotAt: (at: number) => Slot,
) => () => void;

/** More arguments than this could overflow the stack. */
const MAX_ARGUMENTS = 10_000;

/** Sets or, for `NONE`, removes one key or element. */
export function assign(target: DraftReader, key: unknown, value: unknown): void {
  const { draft, form } = target;
  if (form === Form.Map) {
    if (value === NONE) (draft as Dictionary).delete(key);
    else (draft as Dictionary).set(key, value);
  } else if (value !== NONE) (draft as Fields)[key as PropertyKey] = value;
  else if (form === Form.Array) resize(target, key as number, -1);
  else delete (draft as Fields)[key as PropertyKey];
}

/** Opens a gap of this many elements, or removes as many. */
function resize({ draft, internals }: DraftReader, start: number, growth: number): void {
  // The quick `splice` of Immer's array methods spoils later patches before 11.2, which has `onlyChild`.
  const { splice } = internals?.names.onlyChild ? (draft as unknown[]) : Array.prototype;
  if (growth < 0) splice.call(draft, start, -growth);
  for (let left = growth; left > 0; left -= MAX_ARGUMENTS)
    splice.call(draft, start, 0, ...Array<undefined>(Math.min(left, MAX_ARGUMENTS)));
}

/**
 * Immer 11 turns a draft that is added to a Set into text, as it finishes. For an edited array that
 * drafts the elements too late, and they stay behind, revoked. So a draft goes straight into Immer's copy.
 */
export function add({ draft, internals }: DraftReader, member: unknown): void {
  const set = draft as Set<unknown>;
  if (!internals || !isDraft(member)) set.add(member);
  else if (set.add(NONE).delete(NONE)) (internalsOf(set)?.contents as Set<unknown>).add(member);
}

export function appendTo(
  target: DraftReader,
  added: readonly Slot[],
  removed: readonly unknown[],
): void {
  const { draft } = target;
  for (const member of removed) (draft as Set<unknown>).delete(member);
  for (const { value } of added) {
    if (target.form === Form.Set) add(target, value);
    else (draft as unknown[])[(draft as unknown[]).length] = value;
  }
}

/** One `splice` for the elements at the end that only shift, and an assignment for each other change. */
export const elementWrites: ListWrites = (target, kept, _, slotAt) => {
  const draft = target.draft as unknown[];
  const growth = kept.length - (target.contents as unknown[]).length;
  let tail = kept.length;
  while (tail > Math.max(growth, 0) && kept[tail - 1] === tail - 1 - growth) tail--;
  const gap = tail - Math.max(growth, 0);
  const slots: [number, Slot][] = [];
  for (let at = 0; at < tail; at++) if (kept[at] !== at || at >= gap) slots.push([at, slotAt(at)]);
  return () => {
    if (tail < kept.length) resize(target, gap, growth);
    else if (growth < 0) draft.length = tail;
    for (const [at, { value }] of slots) draft[at] = value;
  };
};

/** A Set can only be added to at its end, so from the first member that is out of turn it is refilled. */
export const memberWrites: ListWrites = (target, kept, leaving, slotAt) => {
  const start = kept.findIndex((source, at) => source <= (kept[at - 1] ?? -1));
  const refilled = start < 0 ? [] : [...kept.keys()].slice(start);
  const removed = [...leaving, ...refilled.map((at) => kept[at] as number)]
    .filter((source) => source >= 0)
    .map((source) => target.reach(source));
  const slots = refilled.map(slotAt);
  return () => appendTo(target, slots, removed);
};
