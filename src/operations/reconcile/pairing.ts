// Which old element a fresh one is compared with. A wrong pair costs sharing, and never changes a value.

import { isObject } from '../../core/forms.js';

/** Gives an element's key, or `undefined` if it has none. */
export type KeyOf = (element: object) => unknown;

/** Gives the old element for each fresh object, when asked in their order. */
export type Pairing = (element: object, position: number) => unknown;

/** Elements with one key pair in their order. One without a partner by key goes by its position. */
export function pairingByKey(old: readonly unknown[], keyOf: KeyOf): Pairing {
  const keys = old.map((element) => (isObject(element) ? keyOf(element) : undefined));
  /** The first position of each key that is not yet paired, and for each position the next. */
  let firstUnpaired: Map<unknown, number | undefined> | undefined;
  const nextWithSameKey: (number | undefined)[] = [];

  /** Positions before this were paired where they stand. */
  let inOrder = 0;

  function indexFrom(start: number): Map<unknown, number | undefined> {
    const positions = new Map<unknown, number | undefined>();
    nextWithSameKey.length = keys.length;
    for (let position = keys.length - 1; position >= start; position--) {
      nextWithSameKey[position] = positions.get(keys[position]);
      positions.set(keys[position], position);
    }
    return positions;
  }

  return (element, position) => {
    const key = keyOf(element);
    // Most lists keep their order, and need no index.
    if (!firstUnpaired && key === keys[position]) {
      inOrder = position + 1;
      return old[position];
    }
    firstUnpaired ??= indexFrom(inOrder);
    const found = key === undefined ? undefined : firstUnpaired.get(key);
    if (found !== undefined) firstUnpaired.set(key, nextWithSameKey[found]);
    return old[found ?? position];
  };
}
