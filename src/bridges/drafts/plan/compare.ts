// Compares a new value with the value that it replaces, to decide whether to edit or to assign.

import { is, isArray, isObject } from '../../../core/forms.js';
import { childAt, elementsOf, listKeys } from '../children.js';
import { haveSameType, isClassInstance } from '../draftable.js';

/** Up to this many writes through drafts are cheap, and are worth it for their small patches. */
export const MAX_SMALL_EDIT = 64;

/** Comparing this many children takes about as long as assigning the value without comparing it. */
export const QUICK_COMPARISON = 16;

/** Two class instances are never equal, because they may differ in private state. */
const areComparable = (before: unknown, after: unknown): boolean =>
  haveSameType(before, after) && !isClassInstance(after as object);

/**
 * Counts the values that differ at any depth. Returns `Infinity` for more than `MAX_SMALL_EDIT`, or if
 * it would have to compare more than `maxComparisons` children.
 */
export function countDifferences(before: object, after: object, maxComparisons: number): number {
  if (!areComparable(before, after)) return Infinity;
  // Each new object, with the old one in its place. The loop also visits the pairs that it adds.
  const pairs = new Map([[after, before]]);
  let differences = 0;
  let comparisons = 0;
  for (const [newContainer, oldContainer] of pairs) {
    const isSet = newContainer instanceof Set;
    const fresh = isSet ? Array.from(newContainer) : newContainer;
    const old = isSet ? Array.from(oldContainer as Set<unknown>) : oldContainer;
    const newKeys = isArray(fresh) ? undefined : listKeys(fresh);
    const oldKeys = isArray(fresh) ? undefined : listKeys(old);
    const { length } = newKeys ?? (fresh as unknown[]);
    differences += Math.abs(length - (oldKeys ?? (old as unknown[])).length);

    for (let at = 0; at < length && differences <= MAX_SMALL_EDIT; at++) {
      comparisons++;
      if (comparisons > maxComparisons) return Infinity;
      const key = newKeys ? newKeys[at] : at;
      // Keys in another order count once, so that the two values are not taken as equal.
      if (newKeys && !is(key, oldKeys?.[at])) differences ||= 1;
      const oldChild = childAt(old, key);
      const child = childAt(fresh, key);
      if (is(oldChild, child)) continue;
      // A Set finds its members by identity, so an equal object is a different member.
      if (isSet || !areComparable(oldChild, child)) differences++;
      else if (!pairs.has(child as object)) pairs.set(child as object, oldChild as object);
      else if (pairs.get(child as object) !== oldChild) differences++;
    }
    if (differences > MAX_SMALL_EDIT) return Infinity;
  }
  return differences;
}

/** Whether both have the same object under some key. Of an array, only the first few are checked. */
export function shareAChild(before: object, after: object): boolean {
  const keys = isArray(after)
    ? Array(Math.min(after.length, QUICK_COMPARISON)).keys()
    : listKeys(after);
  return Array.from(keys).some(
    (key) => isObject(childAt(after, key)) && childAt(after, key) === childAt(before, key),
  );
}

export function areArraysWithSameElements(before: object, after: object): boolean {
  if (!isArray(before) || before.length !== (after as unknown[]).length) return false;
  const old = elementsOf(before);
  for (let at = 0; at < old.length; at++) if (!is(old[at], (after as unknown[])[at])) return false;
  return true;
}
