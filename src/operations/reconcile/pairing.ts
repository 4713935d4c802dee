// Chooses the old element to compare each fresh element with. A wrong choice only means that fewer
// references are reused. It never changes the contents of the result.

import { isObject } from '../../core/forms.js';

/** Returns an element's key, or `undefined` if it has none. */
export type KeyOf = (element: object) => unknown;

/** Returns the old element for a fresh element. Call it for the fresh elements in order. */
export type Pairing = (element: object, position: number) => unknown;

/**
 * Pairs elements that have the same key. Duplicate keys are paired in order. If no old element has
 * the key, `findElsewhere` is tried, and then the old element at the same position.
 */
export function pairingByKey(
  old: readonly unknown[],
  keyOf: KeyOf,
  findElsewhere: (key: unknown) => unknown,
): Pairing {
  const keys = old.map((element) => (isObject(element) ? keyOf(element) : undefined));
  /** For each key, the first old position that is not paired yet. It is built on demand. */
  let firstUnpaired: Map<unknown, number | undefined> | undefined;
  /** For each old position, the next position with the same key. */
  const nextWithSameKey: (number | undefined)[] = [];

  /** The elements before this position were paired with the old element at the same position. */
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
    if (key === undefined) return old[position];
    const found = firstUnpaired.get(key);
    if (found === undefined) return findElsewhere(key) ?? old[position];
    firstUnpaired.set(key, nextWithSameKey[found]);
    return old[found];
  };
}
