// Shallow copies of containers. A copy is built as a plain object, array, Map or Set, and only then
// gets the original's prototype. That way no setter or overridden method of a user's class runs.

import {
  type Fields,
  OBJECT_PROTOTYPE,
  getPrototypeOf,
  hasOwn,
  is,
  isArray,
  isEnumerable,
  isObject,
} from './forms.js';
import { toArrayIndex } from './indices.js';
import { NONE } from './none.js';

export const IMMER_STATE: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');

const withPrototypeOf = <Copy>(original: unknown, copy: Copy): Copy =>
  Object.setPrototypeOf(copy, getPrototypeOf(original)) as Copy;

/** Creates an own property. Unlike an assignment, this also works for a key such as `__proto__`. */
export const defineField = (fields: object, key: PropertyKey, value: unknown): object =>
  Object.defineProperty(fields, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });

/** The keys that a spread copies: own enumerable strings and symbols. */
export function ownKeys(fields: object): PropertyKey[] {
  return Reflect.ownKeys(fields).filter((key) => isEnumerable(fields, key));
}

/** The same as `ownKeys`, but several times faster for an object without symbol keys. */
export const keysOf = (fields: object): PropertyKey[] =>
  Object.getOwnPropertySymbols(fields).length > 0 ? ownKeys(fields) : Object.keys(fields);

function defineFields<Copy extends object>(
  copy: Copy,
  original: object,
  keys: PropertyKey[],
): Copy {
  for (const key of keys) defineField(copy, key, (original as Fields)[key]);
  return copy;
}

/** V8 turns an object into a slow dictionary if this many named keys are added by assignment. */
const MIN_WIDE_KEYS = 20;

/** One copy in this many is checked. It is prime, so the check does not always fall on the same level of a path. */
const WIDTH_CHECK_PERIOD = 13;

let copiesUntilWidthCheck = 0;

function isWide(data: object): boolean {
  const keys = Object.keys(data);
  return keys.length >= MIN_WIDE_KEYS && toArrayIndex(keys.at(-1)) === Infinity;
}

/**
 * Returns the same as `{ ...data }`.
 *
 * This one call site sees every kind of object, and there `Object.assign` is several times faster
 * than a spread. The exception is a wide object: `Object.assign` is ten times slower for it until an
 * object with the same keys has been spread once. So wide objects are sometimes spread. Counting keys takes time
 * too, which is why only some copies are checked.
 */
export function copyFields(data: object): Fields {
  try {
    // `Object.assign` would run the `__proto__` setter. A spread is not safe either, because a
    // build tool may compile it to `Object.assign`.
    if (!hasOwn(data, '__proto__')) {
      copiesUntilWidthCheck--;
      if (copiesUntilWidthCheck <= 0) {
        copiesUntilWidthCheck = WIDTH_CHECK_PERIOD;
        if (isWide(data)) return { ...data };
      }
      return Object.assign({}, data) as Fields;
    }
  } catch {
    // If `Object.prototype` is frozen, assigning a key such as `toString` throws.
  }
  return defineFields({}, data, ownKeys(data));
}

/** Sets the prototype of `copy` to that of `original`, and returns `copy`. */
export const restorePrototype = (original: unknown, copy: Fields): Fields =>
  getPrototypeOf(original) === OBJECT_PROTOTYPE ? copy : withPrototypeOf(original, copy);

/**
 * Copies the elements to a plain array without holes. A subclass is read by index, because it may
 * override the iterator.
 */
export const copyElements = (array: readonly unknown[]): unknown[] =>
  array.constructor === Array
    ? [...array]
    : Array.from({ length: array.length }, (_, at) => array[at]);

/** If `original` is an instance of an Array subclass, adds its prototype and extra fields to `copy`. */
export function restoreArrayType(original: readonly unknown[], copy: unknown[]): unknown[] {
  if (original.constructor === Array) return copy;
  // Only a subclass keeps its extra fields. A plain array from another realm also gets here, and we
  // recognise it by its prototype, which is itself an array.
  const keys = isArray(getPrototypeOf(original)) ? [] : ownKeys(original);
  const fields = keys.filter((key) => toArrayIndex(key) === Infinity);
  return withPrototypeOf(original, defineFields(copy, original, fields));
}

export const sameElements = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.findIndex((element, at) => !is(element, right[at])) < 0;

type Collection = Map<unknown, unknown> | Set<unknown>;

/** The collection's keys and values, as its `entries` method reports them, in one flat array. */
const flatEntries = (collection: Collection): unknown[] => Array.from(collection.entries()).flat();

/**
 * Returns a Map or Set with the contents of `plain`. If `original` is of a subclass, the result has
 * its prototype and fields, provided that such a copy works. Otherwise the result is `plain`. That
 * happens when the original stores its entries elsewhere, as drafts and imitations of Map do.
 */
export function restoreCollectionType(original: unknown, plain: Collection): Collection {
  const data = original as Collection;
  if (data.constructor === plain.constructor || data.constructor === Object) return plain;
  try {
    // An overridden `set` or `add` may update other state, such as an index. A copy would either
    // share that state with the original or lack it.
    const writer = String((getPrototypeOf(data) as Fields)[plain instanceof Map ? 'set' : 'add']);
    const keepsState =
      writer.includes('.#') ||
      (!writer.includes('[native code]') && Object.values(data).some(isObject));
    if (keepsState || IMMER_STATE in data) return plain;
    const clone = plain instanceof Map ? new Map(plain) : new Set(plain);
    const copy = withPrototypeOf(data, defineFields(clone, data, ownKeys(data)));
    const works =
      copy.size === plain.size &&
      !copy.has(NONE) &&
      sameElements(flatEntries(copy), flatEntries(plain));
    return works ? copy : plain;
  } catch {
    // Private fields cannot be copied.
    return plain;
  }
}
