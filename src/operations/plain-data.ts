// Helpers for `mergeDeep` and `reconcile`, which traverse a whole value and not a path.

import { MAX_DEPTH } from '../compile/limits.js';
import { allEntries, withAllEntries } from '../core/entries.js';
import { fail } from '../core/errors.js';
import { type Entry, Form, formOf, isObject, isPlainData } from '../core/forms.js';
import { listItems, withItems } from '../core/items.js';
import { NONE } from '../core/none.js';

export function requireDepth(step: string, depth: number, value: unknown, limit = MAX_DEPTH): void {
  if (depth <= limit) return;
  const needed = `data without cycles, at most ${limit} levels deep`;
  fail('TOO_DEEP', step, needed, value, 'Flatten it, or use setval');
}

const hasKeys = (value: unknown): boolean => isPlainData(value) || formOf(value) === Form.Map;

/** The entries of a plain object, array, Map or Set. Any other value has no entries. */
function entriesIn(value: unknown): readonly Entry[] {
  if (hasKeys(value)) return allEntries(value, 'mergeDeep');
  const form = formOf(value);
  const isList = form === Form.Array || form === Form.Set;
  return isList ? Array.from(listItems(value, 'mergeDeep'), (item, index) => [index, item]) : [];
}

/** The reverse of `entriesIn`: a container of the same type as `value`, with these entries. */
function withEntries(value: unknown, entries: Entry[]): unknown {
  if (hasKeys(value)) return withAllEntries(value, entries, 'mergeDeep');
  const items = entries.map(([, item]) => item);
  return withItems(value, items, 'mergeDeep');
}

function containsNone(value: unknown): boolean {
  // This Set is also the queue: its iterator visits the values that are added during the loop.
  const reached = new Set([value]);
  for (const container of reached) {
    for (const [, child] of entriesIn(container)) {
      if (child === NONE) return true;
      if (isObject(child)) reached.add(child);
    }
  }
  return false;
}

function pruneNones(value: unknown, depth: number, done: Map<unknown, unknown>): unknown {
  // The value may hold one object in many places.
  if (done.has(value)) return done.get(value);
  requireDepth('mergeDeep', depth, value);
  const kept: Entry[] = [];
  let isChanged = false;
  for (const [key, child] of entriesIn(value)) {
    const pruned = isObject(child) ? pruneNones(child, depth + 1, done) : child;
    if (child !== NONE) kept.push([key, pruned]);
    isChanged ||= child === NONE || !Object.is(child, pruned);
  }
  const result = isChanged ? withEntries(value, kept) : value;
  done.set(value, result);
  return result;
}

/**
 * Removes every `NONE` from the value, at any depth. We search before copying because a value with
 * no `NONE` is allowed to contain a cycle, and only the search handles cycles.
 */
export const withoutNones = (value: unknown): unknown =>
  isObject(value) && containsNone(value) ? pruneNones(value, 0, new Map()) : value;
