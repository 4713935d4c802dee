import { allEntries, exchangeEntries, normalKey, withAllEntries } from '../../core/entries.js';
import { Form, formOf, hasOwn, is } from '../../core/forms.js';
import { readKey, readPresent, requireKey, writeKey } from '../../core/keys.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { PairsAt } from '../../core/types/items.js';
import type { AtKey } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place, Unless } from '../../core/types/place.js';
import type { AsText } from '../../core/types/properties.js';
import { requireKeyed } from '../../core/values.js';
import type { KeyPlace } from '../collections/map-keys.js';

/**
 * Keeps the pairs whose key can be `Wanted`. The match is the key as the user passed it, so a
 * numeric key keeps the type `number`, although an object stores it as a string.
 */
type PairWithKey<Pair, Wanted> = Pair extends [infer Key, infer At extends Place]
  ? [Extract<Wanted | AsText<Wanted>, Key | AsText<Key>> | Extract<Key, AsText<Wanted>>] extends [
      never,
    ]
    ? never
    : [Wanted] extends [Key]
      ? Pair
      : [Key | Extract<Wanted, number>, At]
  : Pair;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    mapKey: Unless<AtKey<From, Arg>, KeyPlace<PairWithKey<PairsAt<From>, Arg>>>;
  }
}

function hasOwnKey(data: unknown, key: unknown): boolean {
  requireKeyed(data, 'mapKey');
  if (formOf(data) !== Form.Object) return readPresent(data, key) !== NONE;
  // A reactive proxy tracks `in` as a dependency, but does not track `hasOwn`.
  return requireKey(key) in (data as object) && hasOwn(data, key);
}

const ONE_KEY: Kind<unknown> = {
  name: 'mapKey',
  select: (data, key, at, context) => (hasOwnKey(data, key) ? context.next(key, at) : NONE),
  transform(data, key, at, context) {
    if (!hasOwnKey(data, key)) return data;
    const edited = context.next(key, at);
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
  explain: { visits: 'key' },
};

/**
 * Goes to the key itself, not its value, if the object or Map has it. Writing renames the key and
 * keeps its position, replacing any entry that already has the new name. Writing `NONE` removes the
 * entry.
 *
 * @example
 * ```ts
 * const stock: Record<string, number> = { a: 1, b: 2 };
 * setval(mapKey('a'), 'z', stock); // => { z: 1, b: 2 }
 * ```
 * @see {@link MAP_KEYS}
 * @group Keys
 */
export function mapKey<const Key>(key: Key): Nav<'mapKey', Key> {
  return createNav(ONE_KEY, key);
}
