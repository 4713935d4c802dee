// The values that a container holds, under symbol keys too, which collection steps leave out.

import {
  arrayLike,
  collectionLike,
  copyElements,
  copyFields,
  objectLike,
} from '../../core/copies.js';
import {
  type Dictionary,
  type Fields,
  hasOwnProperty,
  isArray,
  isEnumerable,
  isObject,
} from '../../core/forms.js';

/** Gets a child that is an object, with its key; in an array or Set, its position. */
type Visit<Result> = (child: object, key: unknown) => Result;

function symbolsOf(fields: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(fields);
  return symbols.length ? symbols.filter((symbol) => isEnumerable(fields, symbol)) : symbols;
}

/** As `ownKeys`, and several times faster. */
export function keysOf(fields: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(fields);
  for (const symbol of symbolsOf(fields)) keys.push(symbol);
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
    return everyChild(Array.from(container as Set<unknown>), test);
  } else if (container instanceof Map) {
    for (const [key, child] of container as Dictionary) {
      if (isObject(child) && !test(child, key)) return false;
    }
  } else {
    return everyField(container as Fields, test);
  }
  return true;
}

/** V8 reads the fields of this very form of loop directly. */
function everyField(fields: Fields, test: Visit<boolean>): boolean {
  for (const key in fields) {
    if (!hasOwnProperty.call(fields, key)) continue;
    const child = fields[key];
    if (isObject(child) && !test(child, key)) return false;
  }
  for (const key of symbolsOf(fields)) {
    const child = fields[key];
    if (isObject(child) && !test(child, key)) return false;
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
  if (isArray(container)) return arrayLike(container, copyElements(container));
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
  const members = Array.from(copy);
  replaceChildren(members, replace);
  Set.prototype.clear.call(copy);
  for (const member of members) Set.prototype.add.call(copy, member);
}
