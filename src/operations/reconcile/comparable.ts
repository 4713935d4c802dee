// Decides which values `reconcile` may compare by their contents.

import {
  OBJECT_PROTOTYPE,
  getPrototypeOf,
  isArray,
  isDirectInstance,
  isEnumerable,
  isObject,
  isPlainData,
  tagOf,
} from '../../core/forms.js';

/** A `bare` object has a `null` prototype. */
export type ComparableType = 'object' | 'bare' | 'array' | 'Map' | 'Set' | 'Date';

/** Returns the type of a value that is compared by content, or `undefined` if it is compared by identity. */
export function comparableTypeOf(value: unknown): ComparableType | undefined {
  if (!isObject(value)) return undefined;
  const prototype = getPrototypeOf(value);
  if (prototype === OBJECT_PROTOTYPE && !(Symbol.toStringTag in value))
    return '$$typeof' in value ? undefined : 'object';
  // This excludes subclasses: `Array.prototype`, of any realm, is the only prototype that is an
  // array.
  if (isArray(value)) return isArray(prototype) ? 'array' : undefined;
  if (isPlainData(value)) return prototype ? 'object' : 'bare';
  const tag = tagOf(value);
  const isKnown = tag === 'Map' || tag === 'Set' || tag === 'Date';
  return isKnown && isDirectInstance(value) ? tag : undefined;
}

/** Immer and `configure` freeze a Map or Set by giving it own methods with these names. */
const WRITE_METHODS = ['set', 'add', 'delete', 'clear'];

/**
 * Whether the value has named fields that a comparison would miss and a copy would lose: a
 * non-enumerable field of an object, or any extra field of an array, Map, Set or Date.
 */
export function hasHiddenFields(value: object, type: ComparableType): boolean {
  const names = Object.getOwnPropertyNames(value);
  // An array lists its indexes, then `length`, and then any other field.
  if (type === 'array') return names[names.length - 1] !== 'length';
  if (type === 'object' || type === 'bare') return names.length !== Object.keys(value).length;
  return names.some((name) => !WRITE_METHODS.includes(name));
}

/** Like `hasHiddenFields`, for symbol keys. */
export function hasHiddenSymbols(value: object, type: ComparableType): boolean {
  const symbols = Object.getOwnPropertySymbols(value);
  if (symbols.length === 0) return false;
  return type === 'object' || type === 'bare'
    ? symbols.some((symbol) => !isEnumerable(value, symbol))
    : true;
}
