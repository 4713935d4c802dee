import { normalKey, writeKeys } from '../../core/entries.js';
import { is } from '../../core/forms.js';
import { visitItems } from '../../core/items.js';
import { readPresent } from '../../core/keys.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { AtKey } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    eachKey: AtKey<From, Arg, never>;
  }
}

const distinctKeys = (data: unknown, keys: readonly unknown[]): unknown[] =>
  Array.from(new Set(keys.map((key) => normalKey(data, key))));

const kind: Kind<readonly unknown[]> = {
  name: 'eachKey',
  select: (data, keys, at, context) =>
    visitItems(distinctKeys(data, keys), (key) => {
      const value = readPresent(data, key);
      return value === NONE ? NONE : context.next(value, at, key);
    }),
  transform(data, keys, at, context) {
    const edits = new Map<unknown, unknown>();
    for (const key of distinctKeys(data, keys)) {
      const value = readPresent(data, key);
      const edited = value === NONE ? NONE : context.next(value, at, key);
      if (!is(value, edited)) edits.set(key, edited);
    }
    return edits.size ? writeKeys(data, edits, 'eachKey') : data;
  },
  explain: { visits: 'items' },
};

/**
 * Goes to the value of each given key, in the order given. Missing keys are skipped, and a repeated
 * key is visited once. Writing `NONE` removes the key. Array indices refer to the positions before
 * any removal.
 *
 * @example
 * ```ts
 * setval(eachKey(0, 1), NONE, ['a', 'b', 'c']); // => ['c']
 * ```
 * @see {@link submap}, {@link multiPath}
 * @group Keys
 */
export function eachKey<const Keys extends readonly unknown[]>(
  ...keys: Keys
): Nav<'eachKey', Keys[number]> {
  return createNav(kind, keys);
}
