import { allEntries, exchangeEntries, normalKey, withAllEntries } from '../core/entries.js';
import { type Entry, Form, formOf, hasOwn, is } from '../core/forms.js';
import { editArray, visitItems, withItems } from '../core/items.js';
import { readKey, requireKey, writeKey } from '../core/keys.js';
import { type Kind, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { KeyText, PairsAt } from '../core/types/items.js';
import type { AtKey } from '../core/types/keys.js';
import type { Nav } from '../core/types/nav.js';
import type { Below, Place, Unless } from '../core/types/place.js';
import { entriesOf, requireKeyed } from '../core/values.js';

type KeyOf<Pair> = Pair extends [infer Key, infer At extends Place]
  ? Below<At, Key, Key, At['removable']>
  : Pair;

type OnlyKey<Pair, Wanted> = Pair extends [infer Key, unknown]
  ? [Extract<Wanted | KeyText<Wanted>, Key>] extends [never]
    ? never
    : Pair
  : Pair;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    MAP_KEYS: KeyOf<PairsAt<From>>;
    mapKey: Unless<AtKey<From, Arg>, KeyOf<OnlyKey<PairsAt<From>, Arg>>>;
  }
}

const EVERY_KEY: Kind<undefined> = {
  name: 'MAP_KEYS',
  select: (next) => (data) =>
    visitItems(entriesOf(data, 'MAP_KEYS'), (entry) => next((entry as Entry)[0])),
  transform: (next) => (data) => {
    const entries = editArray([...entriesOf(data, 'MAP_KEYS')], (entry) => {
      const [key, value] = entry as Entry;
      const edited = next(key);
      if (edited === NONE) return NONE;
      return is(key, edited) ? entry : [edited, value];
    });
    return entries ? withItems(data, entries, 'MAP_KEYS') : data;
  },
};

function hasKey(data: unknown, key: unknown): boolean {
  requireKeyed(data, 'mapKey');
  return formOf(data) === Form.Object
    ? hasOwn(data, requireKey(key))
    : readKey(data, key, NONE) !== NONE;
}

const ONE_KEY: Kind<unknown> = {
  name: 'mapKey',
  select: (next, key) => (data) => (hasKey(data, key) ? next(key) : NONE),
  transform: (next, key) => (data) => {
    if (!hasKey(data, key)) return data;
    const edited = next(key);
    if (edited === NONE) return writeKey(data, key, NONE);
    const [from, to] = [normalKey(data, key), normalKey(data, edited)];
    if (is(from, to)) return data;
    const renamed = new Map([[to, readKey(data, key)]]);
    return withAllEntries(
      data,
      exchangeEntries(allEntries(data, 'mapKey'), new Set([from]), renamed),
      'mapKey',
    );
  },
};

/**
 * Goes to each key of an object or Map. Writing renames it in place, and if two keys end up equal
 * the later value wins. Writing `NONE` removes the entry.
 *
 * @example
 * ```ts
 * const stock: Record<string, number> = { a: 1, b: 2 };
 * transform(MAP_KEYS, (key) => key.toUpperCase(), stock); // => { A: 1, B: 2 }
 * ```
 * @group Collections
 */
export const MAP_KEYS: Nav<'MAP_KEYS'> = /* @__PURE__ */ createNav(EVERY_KEY, undefined);

/**
 * Goes to the key itself, if the object or Map has it. Writing renames it in place, replacing any
 * entry of the new name. Writing `NONE` removes the entry.
 *
 * @example
 * ```ts
 * const stock: Record<string, number> = { a: 1, b: 2 };
 * setval(mapKey('a'), 'z', stock); // => { z: 1, b: 2 }
 * ```
 * @group Keys
 */
export function mapKey<const Key>(key: Key): Nav<'mapKey', Key> {
  return createNav(ONE_KEY, key);
}
