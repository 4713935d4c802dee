// Writes into a container without copying it. Only a batch does this, and only to its own copies.
// The result must equal what `writeKey` returns, so any unusual write is left to the step itself.

import { defineField } from '../../core/copies.js';
import {
  type AnyMap,
  type Fields,
  Form,
  formOf,
  getPrototypeOf,
  hasOwn,
  isArray,
  isDirectInstance,
} from '../../core/forms.js';
import { toArrayIndex } from '../../core/indices.js';
import { PART } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';

/**
 * Whether `copy`, which a step has just made of `original`, is one that no user code has seen. A
 * custom container is built by the user's code, and a Map subclass may override `get` or `set`.
 */
export function isPrivateCopy(original: unknown, copy: unknown): boolean {
  const form = formOf(original);
  if (form === Form.Map)
    return isDirectInstance(copy as object) && getPrototypeOf(copy) === getPrototypeOf(original);
  return form === Form.Object || form === Form.Array || form === Form.Nullish;
}

function tryWritingElement(array: unknown[], key: unknown, value: unknown): boolean {
  // `PART` is the insertion point of `AFTER_ELEM`.
  const index = key === PART ? array.length : toArrayIndex(key);
  // On a subclass, `splice` would call its constructor.
  if (index > array.length || (value === NONE && array.constructor !== Array)) return false;
  if (value === NONE) array.splice(index, 1);
  else array[index] = value;
  return true;
}

/** Stores the value at the key, or removes the key for `NONE`. Returns false if it did not write. */
export function tryWritingInPlace(container: object, key: unknown, value: unknown): boolean {
  if (isArray(container)) return tryWritingElement(container, key, value);
  // Only an array has an insertion point, so the step will throw.
  if (key === PART) return false;
  if (formOf(container) === Form.Map) {
    if (value === NONE) (container as AnyMap).delete(key);
    else (container as AnyMap).set(key, value);
    return true;
  }
  const name = key as PropertyKey;
  if (value === NONE) delete (container as Fields)[name];
  // Assigning to an inherited key, such as `__proto__`, could run a setter.
  else if (name in container && !hasOwn(container, name)) defineField(container, name, value);
  else (container as Fields)[name] = value;
  return true;
}
