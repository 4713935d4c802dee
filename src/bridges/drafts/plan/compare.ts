// How much a value that is to be stored differs from the one that it replaces.

import { is, isArray, isObject } from '../../../core/forms.js';
import { haveSameType } from '../draftable.js';
import { childAt, listKeys } from '../children.js';

/** Fewer writes than this are cheap, and worth it for the small patches that they give. */
export const MANY_WRITES = 64;

/** As many children as can be compared in the time that it takes to store a value. */
export const A_GLANCE = 16;

const listed = (value: object): object => (value instanceof Set ? Array.from(value) : value);

/** How many values differ, or `Infinity` if that is many, or takes more than `looks` to tell. */
export function countDifferences(before: object, after: object, looks: number): number {
  // A Map's iterator also visits what is added on the way, and each object once.
  const pairs = new Map([[after, before]]);
  let differences = 0;
  for (const pair of pairs) {
    const [fresh, old] = [listed(pair[0]), listed(pair[1])];
    const [keys, oldKeys] = isArray(fresh) ? [] : [listKeys(fresh), listKeys(old)];
    const { length } = keys ?? (fresh as unknown[]);
    differences += Math.abs(length - (oldKeys ?? (old as unknown[])).length);
    for (let at = 0; at < length && differences <= MANY_WRITES; at++) {
      if (--looks < 0) return Infinity;
      const key = keys ? keys[at] : at;
      const [oldChild, child] = [childAt(old, key), childAt(fresh, key)];
      if (keys && !is(key, oldKeys?.[at]) && differences === 0) differences++;
      if (is(oldChild, child)) continue;
      if (haveSameType(oldChild, child) && !pairs.has(child as object))
        pairs.set(child as object, oldChild as object);
      else if (pairs.get(child as object) !== oldChild || !isObject(child)) differences++;
    }
    if (differences > MANY_WRITES) return Infinity;
  }
  return differences;
}

/** Whether the two have an object in common among their first children. */
export function shareAChild(before: object, after: object): boolean {
  const keys = isArray(after) ? Array(Math.min(after.length, A_GLANCE)).keys() : listKeys(after);
  return Array.from(keys).some(
    (key) => isObject(childAt(after, key)) && childAt(after, key) === childAt(before, key),
  );
}

export function hasSameElements(before: object, after: object): boolean {
  if (!isArray(before) || before.length !== (after as unknown[]).length) return false;
  // V8 reads a frozen array's copy several times faster than the array.
  const old = [...before];
  for (let at = 0; at < old.length; at++) if (!is(old[at], (after as unknown[])[at])) return false;
  return true;
}
