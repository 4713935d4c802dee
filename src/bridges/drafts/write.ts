// The only module that changes a draft.

import { type Dictionary, type Fields, Form, isArray } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import type { Change } from './alignment.js';
import { findsDraftsInCollections, internalsOf } from './internals.js';
import { isDraft } from './is-draft.js';
import type { Reader } from './reader.js';

/** The changes to one draft, not counting those inside its children. */
export interface Edit {
  readonly target: Reader;
  readonly changes: readonly Change[];
}

/** Gives what to write for an element that only shifts. */
type ReadElement = (index: number) => unknown;

export const isReplacement = ({ before, after }: Change): boolean =>
  before !== NONE && after !== NONE;

/** The elements from `start` on, once the changes are made. */
function changedTail(
  elements: readonly unknown[],
  changes: readonly Change[],
  start: number,
  read: ReadElement,
): unknown[] {
  const { length } = elements;
  const tail: unknown[] = [];
  let from = start;
  for (const { oldKey, before, after } of changes) {
    while (from < (oldKey as number)) tail.push(read(from++));
    if (before !== NONE) from++;
    if (after !== NONE) tail.push(after);
  }
  while (from < length) tail.push(read(from++));
  return tail;
}

/** One pass, since a `splice` for each change would move every later element through the proxy. */
function shiftElements(draft: unknown[], changes: readonly Change[], read: ReadElement): void {
  const start = changes[0]?.oldKey as number;
  const tail = changedTail(draft, changes, start, read);
  tail.forEach((element, offset) => (draft[start + offset] = element));
  if (draft.length > start + tail.length) draft.length = start + tail.length;
}

/**
 * Immer 11 turns a draft that is added to a Set into text, as it finishes. For an edited array that
 * drafts the elements too late, and they stay behind, revoked. A plain array of their drafts is safe.
 */
function addable(member: unknown, set: Set<unknown>): unknown {
  const isEditedArray = isDraft(member) && isArray(member) && internalsOf(member)?.isTouched;
  return isEditedArray && findsDraftsInCollections(set)
    ? Array.prototype.slice.call(member)
    : member;
}

/** A Set can only be added to at its end, so it is filled anew. */
function refillMembers(draft: Set<unknown>, changes: readonly Change[]): void {
  const old = Array.from(draft);
  const members = changedTail(old, changes, 0, (position) => old[position]);
  draft.clear();
  for (const member of members) draft.add(addable(member, draft));
}

export function writeChanges({ target: { draft, form }, changes }: Edit, read: ReadElement): void {
  if (form === Form.Set) {
    if (changes.length) refillMembers(draft as Set<unknown>, changes);
  } else if (form === Form.Map) {
    for (const { key, after } of changes) {
      if (after === NONE) (draft as Dictionary).delete(key);
      else (draft as Dictionary).set(key, after);
    }
  } else if (form === Form.Array && !changes.every(isReplacement)) {
    shiftElements(draft as unknown[], changes, read);
  } else {
    for (const { key, after } of changes) {
      if (after === NONE) delete (draft as Fields)[key as PropertyKey];
      else (draft as Fields)[key as PropertyKey] = after;
    }
  }
}
