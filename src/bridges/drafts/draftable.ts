// Decides which values the bridges look inside. Any other value is stored, compared and moved whole.

import {
  CONTAINER,
  type Fields,
  getPrototypeOf,
  isArray,
  isObject,
  isPlainPrototype,
} from '../../core/forms.js';
import { isDraft } from './internals.js';

const IMMERABLE = /* @__PURE__ */ Symbol.for('immer-draftable');

/** Whether the value, or its class, has Immer's `immerable` mark. */
export const isImmerable = (value: object): boolean =>
  Boolean(
    (value as Fields)[IMMERABLE] ??
    (value as { constructor?: Fields | null }).constructor?.[IMMERABLE],
  );

const privateFieldsByPrototype = /* @__PURE__ */ new WeakMap<object, boolean>();

/** JavaScript cannot list `#private` fields, so this looks for `this.#` in the source of each class. */
function usesPrivateFields(prototype: object | null): boolean {
  if (!prototype || isPlainPrototype(prototype)) return false;
  let uses = privateFieldsByPrototype.get(prototype);
  if (uses === undefined) {
    uses =
      String(prototype.constructor).includes('this.#') ||
      usesPrivateFields(getPrototypeOf(prototype));
    privateFieldsByPrototype.set(prototype, uses);
  }
  return uses;
}

/** Immer would draft such an instance, but neither a draft nor a copy has its `#private` fields. */
export const isImmerableWithPrivateFields = (value: object): boolean =>
  value.constructor !== Object && isImmerable(value) && usesPrivateFields(getPrototypeOf(value));

/** React compares its elements and components by identity, so they must never be copied. */
export const isReactObject = (value: object): boolean => '$$typeof' in value;

/** Whether Immer drafts the value, and a draft or a copy can take its place. */
export function isDraftable(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (isArray(value)) return true;
  const prototype = getPrototypeOf(value);
  if (prototype === Object.prototype || isPlainPrototype(prototype)) return !isReactObject(value);
  if (CONTAINER in value) return false;
  if (value instanceof Map || value instanceof Set) return true;
  return isImmerable(value) && !usesPrivateFields(prototype);
}

/** When a recipe ends, Immer skips the objects that are frozen or not draftable. Our searches do the same. */
export const isUnfrozenDraftable = (value: object): boolean =>
  !Object.isFrozen(value) && isDraftable(value);

/**
 * Whether a draftable value is an instance of an `immerable` class. An instance may have state that
 * its keys do not show, such as private fields that a compiler has moved into a `WeakMap`.
 */
export const isClassInstance = (draftable: object): boolean =>
  getPrototypeOf(draftable) !== Object.prototype &&
  !isArray(draftable) &&
  !(draftable instanceof Map || draftable instanceof Set) &&
  !isPlainPrototype(getPrototypeOf(draftable));

/** The prototype. For a plain object or array of another realm, it is this realm's counterpart. */
export function localPrototypeOf(value: object): object | null {
  const prototype = getPrototypeOf(value);
  if (!prototype || prototype === Object.prototype || prototype === Array.prototype)
    return prototype;
  // Of all prototypes, only `Array.prototype` is itself an array.
  if (isArray(prototype)) return Array.prototype as object;
  return isPlainPrototype(prototype) ? Object.prototype : prototype;
}

/** Whether Immer's copy of the value keeps its prototype. A subclass of Array, Map or Set loses it. */
export function keepsPrototypeInImmer(value: object): boolean {
  if (isArray(value)) return localPrototypeOf(value) === Array.prototype;
  if (value instanceof Map) return localPrototypeOf(value) === Map.prototype;
  return !(value instanceof Set) || localPrototypeOf(value) === Set.prototype;
}

/** Immer 10 drops `null` and `undefined` from a Set that was edited as a draft. */
export const isSetWithNullish = (value: object): boolean =>
  value instanceof Set && (value.has(null) || value.has(undefined));

/** Whether both are draftable and of one type, so that a draft of `before` can be edited into `after`. */
export function haveSameType(before: unknown, after: unknown): boolean {
  if (!isObject(before) || !isObject(after) || isDraft(after)) return false;
  const prototype = localPrototypeOf(before);
  if (prototype !== localPrototypeOf(after)) return false;
  if (prototype === Array.prototype) return isArray(before) && isArray(after);
  if (prototype === Object.prototype) return !isReactObject(before) && !isReactObject(after);
  return isDraftable(before) && isDraftable(after) && keepsPrototypeInImmer(before);
}
