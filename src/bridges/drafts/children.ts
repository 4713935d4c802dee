// The values that a container holds, under symbol keys too, which collection steps leave out.

import {
  arrayLike,
  collectionLike,
  copyElements,
  copyFields,
  objectLike,
} from '../../core/copies.js';
import { type Dictionary, type Fields, isArray, isEnumerable, isObject } from '../../core/forms.js';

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

export const listKeys = (container: object): unknown[] =>
  container instanceof Map || isArray(container)
    ? Array.from((container as Dictionary).keys())
    : keysOf(container);

/** Visits the children that are objects, while the test passes. */
export function everyChild(container: object, test: Visit<boolean>): boolean {
  const children = container instanceof Set ? Array.from(container as Set<unknown>) : container;
  for (const key of listKeys(children)) {
    const child = childAt(children, key);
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

/** For a copy of our own, which has the key. A subclass's own `set` must not run. */
function setChild(copy: object, key: unknown, child: unknown): void {
  if (copy instanceof Map) Map.prototype.set.call(copy, key, child);
  else (copy as Fields)[key as PropertyKey] = child;
}

/** Replaces, in place, the children that are objects. The container must be a copy of our own. */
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
