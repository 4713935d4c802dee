// What differs between two containers, one level deep and by reference.

import { is } from '../../core/forms.js';
import { toArrayIndex } from '../../core/indices.js';
import { NONE } from '../../core/none.js';
import { childAt, hasKey, listKeys } from './children.js';

export interface Change {
  /** In an array, this is the index after all earlier changes have been made. */
  readonly key: unknown;
  /** `NONE` if the key is added. */
  readonly before: unknown;
  /** `NONE` if the key is removed. */
  readonly after: unknown;
}

/** A Map keeps all keys in insertion order. An object lists integer keys first and symbols last. */
const isInInsertionOrder = (container: object, key: unknown): boolean =>
  container instanceof Map || (typeof key === 'string' && toArrayIndex(key) === Infinity);

const changeAt = (key: unknown, before: unknown, after: unknown): Change => ({
  key,
  before,
  after,
});

/**
 * The changes between two objects or two Maps. Returns `undefined` if making the changes one by
 * one would leave the keys in the wrong order, as it would for a renamed key.
 */
export function diffEntries(before: object, after: object): Change[] | undefined {
  const newKeys = listKeys(after);
  const changes: Change[] = [];
  const added: unknown[] = [];
  let position = 0;
  for (const key of listKeys(before)) {
    const old = childAt(before, key);
    if (!is(key, newKeys[position]) || position === newKeys.length) {
      if (!hasKey(after, key)) {
        changes.push(changeAt(key, old, NONE));
        continue;
      }
      // Other keys come first in `after`. That works only for a new key that sorts itself into place.
      for (; position < newKeys.length && !is(key, newKeys[position]); position++) {
        const other = newKeys[position];
        const wouldComeLater = isInInsertionOrder(after, other) && isInInsertionOrder(after, key);
        if (wouldComeLater || hasKey(before, other)) return undefined;
        added.push(other);
      }
    }
    position++;
    const fresh = childAt(after, key);
    if (!is(old, fresh)) changes.push(changeAt(key, old, fresh));
  }
  for (const key of [...added, ...newKeys.slice(position)])
    changes.push(changeAt(key, NONE, childAt(after, key)));
  return changes;
}

/** Removes every key and adds every new one. */
const refill = (before: object, after: object): Change[] => [
  ...listKeys(before).map((key) => changeAt(key, childAt(before, key), NONE)),
  ...listKeys(after).map((key) => changeAt(key, NONE, childAt(after, key))),
];

/** The writes that turn a draft of one object or Map into another. */
export const changesOfEntries = (before: object, after: object): Change[] =>
  diffEntries(before, after) ?? refill(before, after);
