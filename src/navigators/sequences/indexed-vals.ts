import { requireInteger } from '../../core/arguments.js';
import type { Entry } from '../../core/forms.js';
import { editEntry, visitItems, withoutNone } from '../../core/items.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { sequenceOf, withElements } from '../../core/sequences.js';
import type { ArraysAt, Within } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import type { Parts } from '../../core/types/parts.js';
import type { Below, Place } from '../../core/types/place.js';
import { type ExistingArrays, requireMoveTarget } from './index-nav.js';
import { Reordering } from './reordering.js';

type IndexedPairPlace<Arrays> = Arrays extends [
  infer Array extends Place,
  infer Element,
  ...infer Places,
]
  ? Places extends [infer Inner]
    ? Below<
        Array,
        [number, Element],
        Array['write'],
        false | Parts<[Within<Array, number, number>, Inner]>
      >
    : Within<Array, [number, Element], readonly [number, Element]>
  : Arrays;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    indexedVals: IndexedPairPlace<ExistingArrays<ArraysAt<From>>>;
  }
}

const name = 'INDEXED_VALS';

const INDEXED: Kind<number> = {
  name,
  select(data, start, at, context) {
    let index = start;
    return visitItems(sequenceOf(data, name), (element) => context.next([index++, element], at));
  },
  transform(data, start, at, context) {
    const elements = sequenceOf(data, name);
    const order = new Reordering(elements.length);
    // Removed elements stay in the list until the end, so that they do not shift the other indices.
    const values = Array.from(elements, (element) => {
      const index = start + order.position;
      const edited = editEntry([index, element], (pair) => context.next(pair, at), name);
      const [target, value] = edited === NONE ? [index, NONE] : (edited as Entry);
      order.moveTo(
        requireMoveTarget(
          name,
          typeof target === 'number' ? target - start : target,
          elements.length - 1,
        ),
      );
      return value;
    });
    const kept = withoutNone(order.arrange(values));
    return withElements(data, elements, kept, name);
  },
  explain: { hideArg: true },
};

/**
 * Goes to an `[index, element]` pair for each element. Writing another index moves the element
 * immediately, so later pairs have their indices after that move. Writing `NONE` removes the
 * element.
 *
 * @example
 * ```ts
 * select(INDEXED_VALS, ['a', 'b']); // => [[0, 'a'], [1, 'b']]
 * ```
 * @see {@link KEYED_VALS}, {@link indexedVals}
 * @group Sequences
 */
export const INDEXED_VALS: Nav<'indexedVals'> = /* @__PURE__ */ createNav(INDEXED, 0);

/**
 * Like {@link INDEXED_VALS}, but the indices count from `start`.
 *
 * @example
 * ```ts
 * select(indexedVals(1), ['a', 'b']); // => [[1, 'a'], [2, 'b']]
 * ```
 * @see {@link INDEXED_VALS}
 * @group Sequences
 */
export function indexedVals(start: number): Nav<'indexedVals'> {
  return createNav(INDEXED, requireInteger('indexedVals', start));
}
