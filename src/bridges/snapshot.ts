// The present value of a draft. Immer's own `current` does not do here: before 11.2 it copies the
// untouched branches of unfrozen state, and never returns from a Set with an edited object in it.

import { current, isDraft, original } from 'immer';
import { IMMER_STATE } from '../core/copies.js';
import { type Entry, type Fields, Form, formOf, is } from '../core/forms.js';
import { readKey } from '../core/keys.js';
import { childrenOf, editChildren, withChildren } from './children.js';

/**
 * A draft's flags are all false until it is changed; their names differ between Immer's builds.
 * This is only a short cut: `current` gives the right value for any draft that it returns from.
 */
const looksUntouched = (draft: object): boolean =>
  !Object.values((draft as Fields)[IMMER_STATE] as object).includes(true);

/** The children of a draft. Reading descriptors, unlike values, makes no new drafts. */
function peekChildren(draft: object): Entry[] {
  const peek = (key: PropertyKey): PropertyDescriptor | undefined =>
    Object.getOwnPropertyDescriptor(draft, key);
  if (Array.isArray(draft))
    return Array.from({ length: draft.length }, (_, index) => [index, peek(index)?.value]);
  if (draft instanceof Map || draft instanceof Set) return childrenOf(draft);
  return Reflect.ownKeys(draft).flatMap((key): Entry[] => {
    const descriptor = peek(key);
    return descriptor?.enumerable ? [[key, descriptor.value]] : [];
  });
}

/**
 * The value with each draft in it replaced by a snapshot. It shares whatever has not been changed.
 */
export function snapshot(value: unknown, ancestors = new Set<unknown>()): unknown {
  if (typeof value !== 'object' || !value || ancestors.has(value)) return value;
  if (isDraft(value) && looksUntouched(value)) return current(value);
  ancestors.add(value);
  const result = isDraft(value) ? snapshotChanged(value, ancestors) : snapshotRaw(value, ancestors);
  ancestors.delete(value);
  return result;
}

function snapshotRaw(value: object, ancestors: Set<unknown>): unknown {
  const form = formOf(value);
  const mayHoldDrafts = !Object.isFrozen(value) && form !== Form.Other && form !== Form.Custom;
  return mayHoldDrafts ? editChildren(value, (child) => snapshot(child, ancestors)) : value;
}

function snapshotChanged(draft: object, ancestors: Set<unknown>): unknown {
  const base = original(draft);
  const children = peekChildren(draft).map(([key, child]): Entry => [
    key,
    is(child, readKey(base, key)) ? child : snapshot(child, ancestors),
  ]);
  const old = childrenOf(base);
  const isAsItWas =
    old.length === children.length &&
    children.every(([key, child], at) => is(key, old[at]?.[0]) && is(child, old[at]?.[1]));
  return isAsItWas ? base : withChildren(base, children);
}

export const isUntouched = (draft: object): boolean =>
  looksUntouched(draft) && current(draft) === original(draft);

/** The data itself, unless it is a draft. */
export const undrafted = (data: unknown): unknown => (isDraft(data) ? snapshot(data) : data);
