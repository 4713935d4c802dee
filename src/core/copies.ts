// Copies of containers. A finished copy gets the prototype of its original last, so that no setter
// or overridden writer of the user's class runs.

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
import { indexOf } from './indices.js';
import { NONE } from './none.js';

export const IMMER_STATE: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');

const withPrototypeOf = <Copy>(original: unknown, copy: Copy): Copy =>
  Object.setPrototypeOf(copy, getPrototypeOf(original)) as Copy;

/** Unlike an assignment, this also makes an own property of a key such as `__proto__`. */
export const defineField = (fields: object, key: PropertyKey, value: unknown): object =>
  Object.defineProperty(fields, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });

export function ownKeys(fields: object): PropertyKey[] {
  return Reflect.ownKeys(fields).filter((key) => isEnumerable(fields, key));
}

function defineFields<Copy extends object>(
  copy: Copy,
  original: object,
  keys: PropertyKey[],
): Copy {
  for (const key of keys) defineField(copy, key, (original as Fields)[key]);
  return copy;
}

/** V8 turns an object with this many names into a slow dictionary, if assignments added them. */
const MIN_WIDE_KEYS = 20;

/** A prime, so that it falls on each level of a path in turn. */
const WIDTH_CHECK_PERIOD = 13;

let copiesUntilWidthCheck = 0;

function isWide(data: object): boolean {
  const keys = Object.keys(data);
  return keys.length >= MIN_WIDE_KEYS && indexOf(keys.at(-1)) === Infinity;
}

/**
 * What a spread gives. At a site that all data shares `Object.assign` is several times faster, but
 * for a wide object only once a spread has shown V8 its layout: until then it is ten times slower.
 * Counting keys takes time too, so only some copies are checked.
 */
export function copyFields(data: object): Fields {
  try {
    // A build tool may turn the spread into `Object.assign` too, which runs the `__proto__` setter.
    if (!hasOwn(data, '__proto__')) {
      copiesUntilWidthCheck--;
      if (copiesUntilWidthCheck <= 0) {
        copiesUntilWidthCheck = WIDTH_CHECK_PERIOD;
        if (isWide(data)) return { ...data };
      }
      return Object.assign({}, data) as Fields;
    }
  } catch {
    // Where `Object.prototype` is frozen, a key such as `toString` cannot be assigned.
  }
  return defineFields({}, data, ownKeys(data));
}

export const objectLike = (original: unknown, copy: Fields): Fields =>
  getPrototypeOf(original) === OBJECT_PROTOTYPE ? copy : withPrototypeOf(original, copy);

/** A plain array of the elements, without holes. A subclass may have an iterator of its own. */
export const copyElements = (array: readonly unknown[]): unknown[] =>
  array.constructor === Array
    ? [...array]
    : Array.from({ length: array.length }, (_, at) => array[at]);

export function arrayLike(original: readonly unknown[], copy: unknown[]): unknown[] {
  if (original.constructor === Array) return copy;
  // Only a subclass keeps its fields. Another realm's `Array.prototype` is itself an array.
  const keys = isArray(getPrototypeOf(original)) ? [] : ownKeys(original);
  const fields = keys.filter((key) => indexOf(key) === Infinity);
  return withPrototypeOf(original, defineFields(copy, original, fields));
}

export const sameElements = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.findIndex((element, at) => !is(element, right[at])) < 0;

type Collection = Map<unknown, unknown> | Set<unknown>;

/** The entries that a collection shows, in one flat list. */
const flatEntries = (collection: Collection): unknown[] => Array.from(collection.entries()).flat();

/**
 * For Maps and Sets. A subclass keeps its prototype and fields, if that gives a collection that
 * works. One that keeps its entries elsewhere, as look-alikes and drafts do, gets the plain copy.
 */
export function collectionLike(original: unknown, plain: Collection): Collection {
  const data = original as Collection;
  if (data.constructor === plain.constructor || data.constructor === Object) return plain;
  try {
    // A writer of the class's own may keep other state in step, which a copy would share or lack.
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
