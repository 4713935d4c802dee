import {
  restoreArrayType,
  restoreCollectionType,
  copyElements,
  copyFields,
  defineField,
  restorePrototype,
} from './copies.js';
import { fail, failContainer, show } from './errors.js';
import {
  type AnyMap,
  type Fields,
  Form,
  OBJECT_PROTOTYPE,
  adapterOf,
  formOf,
  getPrototypeOf,
  hasOwn,
  isArray,
  isObject,
  isPlainPrototype,
} from './forms.js';
import { failIndex, toArrayIndex } from './indices.js';
import { NONE } from './none.js';

export const isKey = (key: unknown): key is PropertyKey =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';

export function requireKey(key: unknown): PropertyKey {
  return isKey(key)
    ? key
    : fail('INVALID_KEY', 'A key', 'a string, number or symbol', key, 'Only Maps take other keys');
}

/** Copies a plain object with a new value at `key`, which must be one of its own keys. */
export function withOwnField(data: Fields, key: PropertyKey, value: unknown): Fields {
  const copy = copyFields(data);
  copy[key] = value;
  return copy;
}

const isFunctionWith = (data: unknown, key: unknown): boolean =>
  typeof data === 'function' && isKey(key) && hasOwn(data, key);

/**
 * Whether an inherited key is part of the language and not of the user's data: `constructor`,
 * anything that an array inherits, or a key of `Object.prototype`. Such a key is treated as absent.
 */
function isBuiltIn(data: object, key: PropertyKey): boolean {
  for (let owner = getPrototypeOf(data); owner; owner = getPrototypeOf(owner)) {
    if (hasOwn(owner, key))
      return key === 'constructor' || isArray(data) || isPlainPrototype(owner);
  }
  return false;
}

/**
 * Reads a key from a value of any type. It performs a normal property read even if the key is
 * absent, so that a reactive object can track the read and a Proxy can supply a default.
 */
export function readKey(data: unknown, key: unknown): unknown {
  const form = formOf(data);
  if (form === Form.Map) return (data as AnyMap).get(key);
  if (form === Form.Custom) return adapterOf(data).read(data, key, undefined);
  if (!isObject(data))
    return isFunctionWith(data, key) ? (data as Fields)[key as PropertyKey] : undefined;
  const name = requireKey(key);
  const value = (data as Fields)[name];
  return hasOwn(data, name) || !isBuiltIn(data, name) ? value : undefined;
}

/** Uses `in`, which a reactive object can track. A hole in an array counts as present. */
function hasKey(data: unknown, key: unknown): boolean {
  if (!isObject(data)) return isFunctionWith(data, key);
  const name = requireKey(key);
  if (name in data) return hasOwn(data, name) || !isBuiltIn(data, name);
  return isArray(data) && toArrayIndex(name) < data.length;
}

/** Returns the value at a key, or `NONE` if the key is absent. */
export function readPresent(data: unknown, key: unknown): unknown {
  const form = formOf(data);
  if (form === Form.Custom) return adapterOf(data).read(data, key, NONE);
  if (form === Form.Map) return (data as AnyMap).has(key) ? (data as AnyMap).get(key) : NONE;
  return hasKey(data, key) ? (data as Fields)[key as PropertyKey] : NONE;
}

export function writeIndex(data: readonly unknown[], key: unknown, value: unknown): unknown {
  const index = toArrayIndex(key);
  if (value === NONE && index >= data.length && !hasOwn(data, key)) return data;
  if (index > data.length) failIndex('Writing to an array', data.length, key);
  const copy = copyElements(data);
  if (value === NONE) copy.splice(index, 1);
  else copy[index] = value;
  return restoreArrayType(data, copy);
}

function writeEntry(data: AnyMap, key: unknown, value: unknown): unknown {
  if (value === NONE && !data.has(key)) return data;
  const copy = new Map(data);
  if (value === NONE) copy.delete(key);
  else copy.set(key, value);
  return restoreCollectionType(data, copy);
}

function writeField(data: object, key: PropertyKey, value: unknown): unknown {
  const copy = copyFields(data);
  if (value === NONE) delete copy[key];
  else if (key in OBJECT_PROTOTYPE) defineField(copy, key, value);
  else copy[key] = value;
  return restorePrototype(data, copy);
}

/** Returns a copy with the value stored at the key. `NONE` removes the key. */
export function writeKey(data: unknown, key: unknown, value: unknown): unknown {
  const form = formOf(data);
  if (form === Form.Array) return writeIndex(data as unknown[], key, value);
  if (form === Form.Map) return writeEntry(data as AnyMap, key, value);
  if (form === Form.Custom) return adapterOf(data).write(data, key, value);
  if (value === NONE && !(isObject(data) && hasOwn(data, key))) return data;
  if (form !== Form.Object && form !== Form.Nullish)
    failContainer(`Key ${show(key)}`, 'an object, array or Map', data);
  return writeField(data ?? {}, requireKey(key), value);
}

/**
 * Returns an equal string that is safe to keep in a cache. A substring can keep the whole original
 * text in memory, but a string that has been used as a property name does not.
 */
export const copyForCache = (key: string): string =>
  Object.keys(defineField({}, key, 0))[0] as string;
