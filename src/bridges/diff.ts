// What differs between two states, found by reference: a branch that both share is never entered.

import { isDraft, isDraftable } from 'immer';
import { PathError } from '../core/errors.js';
import { allEntries } from '../core/entries.js';
import { Form, formOf, getPrototypeOf, is } from '../core/forms.js';
import { indexOf, readKey } from '../core/keys.js';
import { NONE } from '../core/none.js';
import { alignElements } from './alignment.js';

export interface Change {
  /** In an array, the index once the changes before this one have been made. */
  readonly key: unknown;
  /** The key before any change was made. */
  readonly oldKey: unknown;
  /** `NONE` if the key is added. */
  readonly before: unknown;
  /** `NONE` if the key is removed. */
  readonly after: unknown;
}

const MAX_LEVELS = 1200;

/** The depth one level down, for the bridge's own recursion. */
export function deeper(depth: number): number {
  if (depth < MAX_LEVELS) return depth + 1;
  throw new PathError(
    'TOO_DEEP',
    `The Immer bridge needs changed data without cycles, at most ${MAX_LEVELS} levels deep, but found more levels. Flatten the data.`,
  );
}

/**
 * Whether Immer looks inside the value. It treats anything else, a class instance say, as a whole.
 */
export const isBranch = (value: unknown): value is object =>
  isDraftable(value) && formOf(value) !== Form.Custom;

/** Whether Immer's copy of the value has the same prototype: that of a Map's subclass does not. */
export const copiesFaithfully = (value: object): boolean =>
  formOf(value) === Form.Object ||
  [Array, Map, Set].some((type) => getPrototypeOf(value) === type.prototype);

/** Whether a draft of `before` could be edited into `after`. */
export const areAlike = (before: unknown, after: unknown): boolean =>
  isBranch(before) &&
  isBranch(after) &&
  !isDraft(after) &&
  getPrototypeOf(before) === getPrototypeOf(after) &&
  copiesFaithfully(before);

function diffEntries(before: unknown, after: unknown): Change[] | undefined {
  const old = new Map(allEntries(before, 'diff'));
  const fresh = new Map(allEntries(after, 'diff'));
  const kept = [...old.keys()].filter((key) => fresh.has(key));
  const added = [...fresh.keys()].filter((key) => !old.has(key));

  // An object puts its integer keys first and its symbols last, whenever they were added.
  const isMap = formOf(before) === Form.Map;
  const ordered = (keys: unknown[]): unknown[] =>
    isMap ? keys : keys.filter((key) => typeof key === 'string' && indexOf(key) === Infinity);
  const wanted = ordered([...fresh.keys()]);
  if (ordered([...kept, ...added]).some((key, at) => !is(key, wanted[at]))) return undefined;

  return [...old.keys(), ...added]
    .map((key) => ({
      key,
      oldKey: key,
      before: readKey(old, key, NONE),
      after: readKey(fresh, key, NONE),
    }))
    .filter((change) => !is(change.before, change.after));
}

/**
 * The changes, one level deep, between containers that are alike. Gives `undefined` where changing
 * keys one by one would not give the right order: for a Set, or for a renamed key.
 */
export function diffLevel(before: unknown, after: unknown): Change[] | undefined {
  const form = formOf(before);
  if (form === Form.Set) return undefined;
  return form === Form.Array
    ? alignElements(before as unknown[], after as unknown[])
    : diffEntries(before, after);
}
