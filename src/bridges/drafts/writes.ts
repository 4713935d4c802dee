// The only module that changes a draft.

import { type Dictionary, type Fields, Form, isArray } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import { internalsOf, namesFor } from './internals.js';
import { isDraft } from './is-draft.js';
import type { Reader } from './reader.js';

/** More arguments than this could overflow the stack. */
const MAX_ARGUMENTS = 10_000;

/** Sets or, for `NONE`, removes one key or element. */
export function assign({ draft, form }: Reader, key: unknown, value: unknown): void {
  if (form === Form.Map) {
    if (value === NONE) (draft as Dictionary).delete(key);
    else (draft as Dictionary).set(key, value);
  } else if (value !== NONE) (draft as Fields)[key as PropertyKey] = value;
  else if (isArray(draft)) resize(draft, key as number, -1);
  else delete (draft as Fields)[key as PropertyKey];
}

/** Opens a gap of this many elements, or removes as many. */
export function resize(draft: unknown[], start: number, growth: number): void {
  // The quick `splice` of Immer's array methods spoils later patches before 11.2, which has `onlyChild`.
  const { splice } = namesFor(draft)?.onlyChild ? draft : Array.prototype;
  if (growth < 0) splice.call(draft, start, -growth);
  for (let left = start < draft.length ? growth : 0; left > 0; left -= MAX_ARGUMENTS)
    splice.call(draft, start, 0, ...Array<undefined>(Math.min(left, MAX_ARGUMENTS)));
}

/**
 * Immer 11 turns a draft that is added to a Set into text, as it finishes. For an edited array that
 * drafts the elements too late, and they stay behind, revoked. So a draft goes straight into Immer's copy.
 */
export function add(draft: Set<unknown>, member: unknown): void {
  if (!isDraft(member) || !internalsOf(draft)) draft.add(member);
  else if (draft.add(NONE).delete(NONE)) (internalsOf(draft)?.contents as Set<unknown>).add(member);
}
