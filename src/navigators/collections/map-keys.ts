import { type Entry, is } from '../../core/forms.js';
import { editArray, visitItems, withItems } from '../../core/items.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { PairsAt } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import type { Below, ChildWrite, Place } from '../../core/types/place.js';
import { entriesOf } from '../../core/values.js';

/** Turns a `[key, place of the value]` pair into a place that reads and writes the key. */
export type KeyPlace<Pair> = Pair extends [infer Key, infer At extends Place]
  ? Below<At, Key, ChildWrite<At, Key>, At['traits']>
  : Pair;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    MAP_KEYS: KeyPlace<PairsAt<From>>;
  }
}

const EVERY_KEY: Kind<undefined> = {
  name: 'MAP_KEYS',
  select: (data, _, at, context) =>
    visitItems(entriesOf(data, 'MAP_KEYS'), (entry) => context.next((entry as Entry)[0], at)),
  transform(data, _, at, context) {
    const entries = editArray(Array.from(entriesOf(data, 'MAP_KEYS')), (entry) => {
      const [key, value] = entry as Entry;
      const edited = context.next(key, at);
      if (edited === NONE) return NONE;
      return is(key, edited) ? entry : [edited, value];
    });
    return entries ? withItems(data, entries, 'MAP_KEYS') : data;
  },
  explain: { visits: 'items' },
};

/**
 * Goes to each key of an object or Map. Writing renames the key and keeps its position. If two keys
 * end up equal, the later value wins. Writing `NONE` removes the entry.
 *
 * @example
 * ```ts
 * const stock: Record<string, number> = { a: 1, b: 2 };
 * transform(MAP_KEYS, (key) => key.toUpperCase(), stock); // => { A: 1, B: 2 }
 * ```
 * @see {@link mapKey}, {@link MAP_VALS}
 * @group Collections
 */
export const MAP_KEYS: Nav<'MAP_KEYS'> = /* @__PURE__ */ createNav(EVERY_KEY, undefined);
