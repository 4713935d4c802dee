// Lists, reads and copies the children of an object, array, Map or Set. Unlike the core's collection
// steps, these functions include symbol keys, because a draft can be stored under one.

import {
  restoreArrayType,
  restoreCollectionType,
  copyElements,
  copyFields,
  keysOf,
  restorePrototype,
} from '../../core/copies.js';
import {
  type AnyMap,
  type Fields,
  hasOwn,
  isArray,
  isEnumerable,
  isObject,
} from '../../core/forms.js';
import { listItems } from '../../core/items.js';

/** Receives a child that is an object, and its key. In an array or Set, the key is the position. */
type Visit<Result> = (child: object, key: unknown) => Result;

export function symbolsOf(fields: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(fields);
  return symbols.length ? symbols.filter((symbol) => isEnumerable(fields, symbol)) : symbols;
}

export const listKeys = (container: object): unknown[] =>
  container instanceof Map || isArray(container)
    ? Array.from((container as AnyMap).keys())
    : keysOf(container);

/** Tests the children that are objects, and stops at the first that fails. */
export function everyChild(container: object, test: Visit<boolean>): boolean {
  if (isArray(container) || container instanceof Set) {
    const elements = elementsOf(container);
    for (let at = 0; at < elements.length; at++) {
      const child = elements[at];
      if (isObject(child) && !test(child, at)) return false;
    }
    return true;
  }
  if (container instanceof Map) {
    for (const [key, child] of container as AnyMap)
      if (isObject(child) && !test(child, key)) return false;
    return true;
  }
  const fields = container as Fields;
  // V8 reads fields faster in a `for...in` loop than by a list of keys.
  for (const key in fields) {
    const child = fields[key];
    if (isObject(child) && hasOwn(fields, key) && !test(child, key)) return false;
  }
  for (const symbol of symbolsOf(fields)) {
    const child = fields[symbol];
    if (isObject(child) && !test(child, symbol)) return false;
  }
  return true;
}

export function forEachChild(container: object, visit: Visit<void>): void {
  everyChild(container, (child, key) => {
    visit(child, key);
    return true;
  });
}

/** A plain read. It also finds inherited properties, so use `hasKey` to test for presence. */
export const childAt = (container: object, key: unknown): unknown =>
  container instanceof Map ? container.get(key) : (container as Fields)[key as PropertyKey];

export const hasKey = (container: object, key: unknown): boolean =>
  container instanceof Map ? container.has(key) : isEnumerable(container, key as PropertyKey);

/** The elements of an array or the members of a Set, to be read only. */
export function elementsOf(list: unknown): readonly unknown[] {
  const items = listItems(list, 'A draft');
  // V8 reads the copy of a frozen array several times faster than the array itself.
  return isArray(items) && Object.isExtensible(items) ? items : [...items];
}

export function shallowCopy(container: object): object {
  if (isArray(container)) return restoreArrayType(container, copyElements(container));
  if (container instanceof Map) return restoreCollectionType(container, new Map(container));
  if (container instanceof Set) return restoreCollectionType(container, new Set(container));
  return restorePrototype(container, copyFields(container));
}

/** Overwrites a key that a copy already has. It skips the `set` method of a Map's subclass. */
export function setChild(copy: object, key: unknown, child: unknown): void {
  if (copy instanceof Map) Map.prototype.set.call(copy, key, child);
  else (copy as Fields)[key as PropertyKey] = child;
}

/** Replaces the children that are objects. It mutates the container, so pass a copy. */
export function replaceChildren(copy: object, replace: Visit<unknown>): void {
  const children = copy instanceof Set ? Array.from(copy as Set<unknown>) : copy;
  for (const key of listKeys(children)) {
    const child = childAt(children, key);
    if (isObject(child)) setChild(children, key, replace(child, key));
  }
  if (children === copy) return;
  Set.prototype.clear.call(copy);
  for (const member of children as unknown[]) Set.prototype.add.call(copy, member);
}
