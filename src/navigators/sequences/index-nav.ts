import { requireInteger } from '../../core/arguments.js';
import { writeKey } from '../../core/keys.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { requireIndex, sequenceOf, withElements } from '../../core/sequences.js';
import type { ArraysAt, Within } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place } from '../../core/types/place.js';

/** Drops the entries of `ArraysAt` for a missing array, which has no indices. */
export type ExistingArrays<Arrays> = Arrays extends [Place<never>, ...unknown[]] ? never : Arrays;

type IndexPlace<Arrays> = Arrays extends [infer Array extends Place, ...unknown[]]
  ? Within<Array, number, number>
  : Arrays;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    indexNav: IndexPlace<ExistingArrays<ArraysAt<From>>>;
  }
}

export const requireMoveTarget = (step: string, index: unknown, last: number): number =>
  requireIndex(step, index, last, 'To move an element to the end, write the last index');

const INDEX_NAV: Kind<number> = {
  name: 'indexNav',
  select: (data, index, at, context) =>
    index >= 0 && index < sequenceOf(data, 'indexNav').length ? context.next(index, at) : NONE,
  transform(data, index, at, context) {
    const elements = sequenceOf(data, 'indexNav');
    if (index < 0 || index >= elements.length) return data;
    const target = context.next(index, at);
    if (target === index) return data;
    if (target === NONE) return writeKey(data, index, NONE);
    const moved = [...elements];
    moved.splice(index, 1);
    moved.splice(requireMoveTarget('indexNav', target, elements.length - 1), 0, elements[index]);
    return withElements(data, elements, moved, 'indexNav');
  },
  explain: { visits: 'items' },
};

/**
 * Goes to the index itself, not its element, if it is in range. Writing another index moves the
 * element there. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * setval(indexNav(0), 2, ['a', 'b', 'c']); // => ['b', 'c', 'a']
 * ```
 * @see {@link move}
 * @group Sequences
 */
export function indexNav(index: number): Nav<'indexNav'> {
  return createNav(INDEX_NAV, requireInteger('indexNav', index));
}
