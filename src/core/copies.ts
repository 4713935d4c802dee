// Gives a finished copy the prototype of its original. Doing that last means that no setter or
// overridden method of the user's class runs.

import { type Fields, getPrototypeOf } from './forms.js';

export const IMMER_STATE: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');

/** A spread. V8 is much slower to freeze the result of a real one, at a site that all data shares. */
export const copyFields = (data: object): Fields =>
  Object.hasOwn(data, '__proto__') ? { ...data } : (Object.assign({}, data) as Fields);

const like = <Copy>(original: unknown, copy: Copy): Copy =>
  Object.setPrototypeOf(copy, getPrototypeOf(original)) as Copy;

export const objectLike = (original: unknown, copy: Fields): Fields =>
  getPrototypeOf(original) === Object.prototype ? copy : like(original, copy);

export const arrayLike = (original: readonly unknown[], copy: unknown[]): unknown[] =>
  original.constructor === Array ? copy : like(original, copy);

/**
 * For Maps and Sets. A subclass keeps its fields, but Immer's drafts are ones that only it can
 * make.
 */
export const collectionLike = <Copy extends object>(original: unknown, copy: Copy): Copy =>
  (original as object).constructor === copy.constructor || IMMER_STATE in (original as object)
    ? copy
    : like(original, Object.assign(copy, original));
