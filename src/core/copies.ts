import { type Fields, getPrototypeOf } from './forms.js';

export const IMMER_STATE: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');

function withPrototypeOf<Copy>(original: unknown, copy: Copy, current: object): Copy {
  const prototype = getPrototypeOf(original);
  return prototype === current ? copy : (Object.setPrototypeOf(copy, prototype) as Copy);
}

// These take a finished copy, so that no setter or overridden method of the user's class runs.

export const objectLike = (original: unknown, copy: Fields): Fields =>
  withPrototypeOf(original, copy, Object.prototype);

export const arrayLike = (original: readonly unknown[], copy: unknown[]): unknown[] =>
  original.constructor === Array ? copy : withPrototypeOf(original, copy, Array.prototype);

/** For Maps and Sets. Immer's drafts of them are subclasses that only Immer can make. */
export const collectionLike = <Copy extends object>(original: unknown, copy: Copy): Copy =>
  IMMER_STATE in (original as object)
    ? copy
    : withPrototypeOf(
        original,
        Object.assign(copy, original),
        copy.constructor.prototype as object,
      );
