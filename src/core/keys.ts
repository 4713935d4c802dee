import { arrayLike, collectionLike, objectLike } from './copies.js';
import { FILTER_FIRST, fail, show } from './errors.js';
import {
  type Dictionary,
  type Fields,
  Form,
  adapterOf,
  endsInheritance,
  formOf,
  getPrototypeOf,
  hasOwn,
} from './forms.js';
import { NONE } from './none.js';

export const isKey = (key: unknown): key is PropertyKey =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';

export function requireKey(key: unknown): PropertyKey {
  return isKey(key)
    ? key
    : fail('INVALID_KEY', 'A key', 'a string, number or symbol', key, 'Only Maps take other keys');
}

/** The array index that a key such as `2` or `'2'` stands for, or `Infinity` if there is none. */
export function indexOf(key: unknown): number {
  const index = typeof key === 'symbol' ? 0 : (key as number) >>> 0;
  return index === key || String(index) === key ? index : Infinity;
}

function inherits(data: unknown, key: PropertyKey): boolean {
  const prototype = getPrototypeOf(data);
  return !endsInheritance(prototype) && (hasOwn(prototype, key) || inherits(prototype, key));
}

/** The value at a key of anything at all, or `absent`. */
export function readKey(data: unknown, key: unknown, absent?: unknown): unknown {
  if (typeof data !== 'object' || !data) return absent;
  const form = formOf(data);
  if (form === Form.Custom) return adapterOf(data).read(data, key, absent);
  if (form === Form.Map) {
    const value = (data as Dictionary).get(key);
    return value !== undefined || (data as Dictionary).has(key) ? value : absent;
  }
  const name = requireKey(key);
  const present =
    hasOwn(data, name) ||
    (form === Form.Array
      ? indexOf(name) < (data as unknown[]).length
      : name !== 'constructor' && inherits(data, name));
  return present ? (data as Fields)[name] : absent;
}

function writeIndex(data: readonly unknown[], key: unknown, value: unknown): unknown {
  const index = indexOf(key);
  if (value === NONE && index >= data.length && !hasOwn(data, key)) return data;
  if (index > data.length) {
    const needed = `an index from 0 to ${data.length}`;
    fail('OUT_OF_RANGE', 'Writing to an array', needed, key, 'For its end, use at(-1) or LAST');
  }
  const copy = [...data];
  if (value === NONE) copy.splice(index, 1);
  else copy[index] = value;
  return arrayLike(data, copy);
}

/** Stores a value at a key of a copy, or removes the key for `NONE`. */
export function writeKey(data: unknown, key: unknown, value: unknown): unknown {
  const form = formOf(data);
  if (form === Form.Custom) return adapterOf(data).write(data, key, value);
  if (form === Form.Array) return writeIndex(data as unknown[], key, value);
  if (form === Form.Map) {
    if (value === NONE && !(data as Dictionary).has(key)) return data;
    const copy = new Map(data as Dictionary);
    if (value === NONE) copy.delete(key);
    else copy.set(key, value);
    return collectionLike(data, copy);
  }
  if (value === NONE && !(typeof data === 'object' && data && hasOwn(data, key))) return data;
  if (form === Form.Nullish) return { [requireKey(key)]: value };
  if (form !== Form.Object) {
    fail('WRONG_CONTAINER', `Key ${show(key)}`, 'an object, array or Map', data, FILTER_FIRST);
  }
  let copy = { ...(data as Fields) };
  if (value === NONE) delete copy[key as PropertyKey];
  // Assigning to a key such as `__proto__` would not define it.
  else if ((key as PropertyKey) in Object.prototype) copy = { ...copy, [key as string]: value };
  else copy[key as PropertyKey] = value;
  return objectLike(data, copy);
}
