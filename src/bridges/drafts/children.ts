// The values that a container holds, under symbol keys too, which collection steps leave out.

import { arrayLike, collectionLike, copyFields, objectLike } from '../../core/copies.js';
import { type Dictionary, type Fields, isArray } from '../../core/forms.js';
import { isObject } from './is-draft.js';

/** Gets a child that is an object, with its key; in an array or Set, its position. */
type Visit<Result> = (child: object, key: unknown) => Result;

export function keysOf(fields: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(fields);
  for (const symbol of Object.getOwnPropertySymbols(fields)) {
    if (Object.prototype.propertyIsEnumerable.call(fields, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Visits the children that are objects, while the test passes. */
export function everyChild(container: object, test: Visit<boolean>): boolean {
  if (isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const child = container[index];
      if (isObject(child) && !test(child, index)) return false;
    }
  } else if (container instanceof Set) {
    return everyChild([...(container as Set<unknown>)], test);
  } else if (container instanceof Map) {
    for (const [key, child] of container as Dictionary) {
      if (isObject(child) && !test(child, key)) return false;
    }
  } else {
    for (const key of keysOf(container)) {
      const child = (container as Fields)[key];
      if (isObject(child) && !test(child, key)) return false;
    }
  }
  return true;
}

export function forEachChild(container: object, visit: Visit<void>): void {
  everyChild(container, (child, key) => {
    visit(child, key);
    return true;
  });
}

/** A quick read, for comparing with a child that is known: it does not tell own from inherited. */
export const childAt = (container: object, key: unknown): unknown =>
  container instanceof Map ? container.get(key) : (container as Fields)[key as PropertyKey];

export function shallowCopy(container: object): object {
  if (isArray(container)) return arrayLike(container, [...container]);
  if (container instanceof Map) return collectionLike(container, new Map(container));
  if (container instanceof Set) return collectionLike(container, new Set(container));
  return objectLike(container, copyFields(container));
}

/** Replaces, in place, the children that are objects. The container must be a copy of our own. */
export function replaceChildren(copy: object, replace: Visit<unknown>): void {
  if (isArray(copy)) {
    for (let index = 0; index < copy.length; index++) {
      const child = copy[index];
      if (isObject(child)) copy[index] = replace(child, index);
    }
  } else if (copy instanceof Set) {
    refillSet(copy as Set<unknown>, replace);
  } else if (copy instanceof Map) {
    for (const [key, child] of copy as Dictionary) {
      if (isObject(child)) Map.prototype.set.call(copy, key, replace(child, key));
    }
  } else {
    for (const key of keysOf(copy)) {
      const child = (copy as Fields)[key];
      if (isObject(child)) (copy as Fields)[key] = replace(child, key);
    }
  }
}

function refillSet(copy: Set<unknown>, replace: Visit<unknown>): void {
  const members = [...copy];
  replaceChildren(members, replace);
  Set.prototype.clear.call(copy);
  for (const member of members) Set.prototype.add.call(copy, member);
}
