// The present value of a draft. Immer's own `current` does not do here: before 11.2 it copies the
// untouched branches of unfrozen state, and never returns from a Set with an edited object in it.

import { isDraft } from 'immer';
import { fail } from '../core/errors.js';
import { type Entry, Form, formOf, is } from '../core/forms.js';
import { readKey } from '../core/keys.js';
import { childrenOf, editChildren, withChildren } from './children.js';
import { type Internals, internalsOf } from './drafts/internals.js';

const requireInternals = (draft: object): Internals =>
  internalsOf(draft) ??
  fail('NOT_A_DRAFT', 'The Immer bridge', 'a draft that it can read', draft, 'Update specter-ts');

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
  if (isDraft(value) && isUntouched(value)) return requireInternals(value).base;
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
  const { base } = requireInternals(draft);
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

export const isUntouched = (draft: object): boolean => !requireInternals(draft).edited;

/** The data itself, unless it is a draft. */
export const undrafted = (data: unknown): unknown => (isDraft(data) ? snapshot(data) : data);
