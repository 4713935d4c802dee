// Which values the bridges look inside. Any other is stored, compared and moved as a whole.

import { PathError } from '../../core/errors.js';
import {
  CONTAINER,
  type Fields,
  getPrototypeOf,
  isArray,
  isObject,
  isPlainPrototype,
} from '../../core/forms.js';
import { isDraft } from './is-draft.js';

const IMMERABLE = /* @__PURE__ */ Symbol.for('immer-draftable');

const MAX_LEVELS = 1200;

/** The depth one level down, for the bridge's own recursion. */
export function deeper(depth: number): number {
  if (depth < MAX_LEVELS) return depth + 1;
  throw new PathError(
    'TOO_DEEP',
    `The Immer bridge needs changed data at most ${MAX_LEVELS} levels deep, but found more levels. Flatten the data.`,
  );
}

/** Whether Immer drafts the value, and it is data: React tells its own objects by identity. */
export function isDraftable(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (isArray(value)) return true;
  const prototype = getPrototypeOf(value);
  if (prototype === Object.prototype || isPlainPrototype(prototype)) return !('$$typeof' in value);
  if (CONTAINER in value) return false;
  if (value instanceof Map || value instanceof Set) return true;
  return Boolean(
    (value as Fields)[IMMERABLE] ??
    (value as { constructor?: Fields | null }).constructor?.[IMMERABLE],
  );
}

/** The prototype; for a plain object or array of another realm, that of ours. */
export function localPrototypeOf(value: object): object | null {
  const prototype = getPrototypeOf(value);
  if (!prototype || prototype === Object.prototype) return prototype;
  // Of all prototypes, only `Array.prototype` is itself an array.
  if (isArray(prototype)) return Array.prototype as object;
  return isPlainPrototype(prototype) ? Object.prototype : prototype;
}

/** Whether Immer's copy of the value has the same prototype: that of a Map's subclass does not. */
export function copiesFaithfully(value: object): boolean {
  if (isArray(value)) return localPrototypeOf(value) === Array.prototype;
  if (value instanceof Map) return localPrototypeOf(value) === Map.prototype;
  return !(value instanceof Set) || localPrototypeOf(value) === Set.prototype;
}

/** Whether a draft of `before` could be edited into `after`. */
export const haveSameType = (before: unknown, after: unknown): boolean =>
  !isDraft(after) &&
  isDraftable(before) &&
  isDraftable(after) &&
  localPrototypeOf(before) === localPrototypeOf(after) &&
  copiesFaithfully(before);
