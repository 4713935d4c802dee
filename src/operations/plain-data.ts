// For the operations that look through a whole value: a patch, or fresh data.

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

/** The children of a plain object, array, Map or Set; none for anything else. */
function entriesIn(value: unknown): readonly Entry[] {
  if (hasKeys(value)) return allEntries(value, 'mergeDeep');
  const form = formOf(value);
  const isList = form === Form.Array || form === Form.Set;
  return isList ? Array.from(listItems(value, 'mergeDeep'), (item, index) => [index, item]) : [];
}

function containsNone(value: unknown): boolean {
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([value]);
  for (const container of reached) {
    for (const [, child] of entriesIn(container)) {
      if (child === NONE) return true;
      if (isObject(child)) reached.add(child);
    }
  }
  return false;
}

function pruneNones(value: unknown, depth: number): unknown {
  requireDepth('mergeDeep', depth, value);
  const kept: Entry[] = [];
  let isChanged = false;
  for (const [key, child] of entriesIn(value)) {
    const pruned = isObject(child) ? pruneNones(child, depth + 1) : child;
    if (child !== NONE) kept.push([key, pruned]);
    isChanged ||= child === NONE || !Object.is(child, pruned);
  }
  if (!isChanged) return value;
  if (hasKeys(value)) return withAllEntries(value, kept, 'mergeDeep');
  return withItems(
    value,
    kept.map(([, item]) => item),
    'mergeDeep',
  );
}

/** The value without the `NONE`s at any depth in it. One that has none may hold a cycle. */
export const withoutNones = (value: unknown): unknown =>
  isObject(value) && containsNone(value) ? pruneNones(value, 0) : value;
