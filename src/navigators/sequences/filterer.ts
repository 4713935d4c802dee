import { identity, passes } from '../../compile/interpreter/subpaths.js';
import { NOTHING_COLLECTED } from '../../compile/interpreter/interpret.js';
import { editItems, listItems } from '../../core/items.js';
import { type Kind, PART, createNav } from '../../core/navigator.js';
import type { CheckedSteps, ItemArgumentPlaces } from '../../core/types/check.js';
import type { Items } from '../../core/types/items.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { WithoutCollected, Problem, Unless } from '../../core/types/place.js';
import type { IsRemovable } from '../../core/types/results.js';
import type { Passing, PropagateFaults } from '../../core/types/walk.js';
import { type MatchArray, type MatchArrayWrite, editAsArray } from './subselect.js';

/** Writing a shorter array removes items, so the array is only writable if they are removable. */
type FilteredArray<From, Inner> = MatchArray<
  From,
  Inner,
  Inner,
  IsRemovable<Inner> extends true
    ? MatchArrayWrite<Inner>
    : Problem<'A shorter array would remove a required key or an element of a tuple: add ALL, and write the items one by one'>
>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    filterer: Unless<
      PropagateFaults<Items<From>>,
      FilteredArray<From, Passing<WithoutCollected<Items<From>>, Arg>>
    >;
  }
}

const FILTERER: Kind<readonly unknown[]> = {
  name: 'filterer',
  innerPath: identity,
  select(data, path, at, context) {
    const items = [...listItems(data, 'filterer')];
    return context.next(
      items.filter((item) => passes(path, item, context, NOTHING_COLLECTED)),
      at,
    );
  },
  transform(data, path, at, context) {
    const items = [...listItems(data, 'filterer')];
    const passed = items.map((item) => passes(path, item, context, NOTHING_COLLECTED));
    const matches = items.filter((_, index) => passed[index]);
    const nextReplacement = editAsArray(matches, (all) => context.next(all, at, PART), 'filterer');
    let index = 0;
    return editItems(data, (item) => (passed[index++] ? nextReplacement(item) : item), 'filterer');
  },
};

/**
 * Goes to a single array of the elements in which the path matches something. The elements that you
 * write go back to the original positions, in order. A shorter array removes the elements at the
 * remaining positions, and a longer array throws. Writing `NONE` removes them all.
 *
 * @example
 * ```ts
 * transform(filterer((n) => n % 2), (odd) => odd.reverse(), [1, 2, 3, 4, 5]); // => [5, 2, 3, 4, 1]
 * ```
 * @see {@link find}, {@link subselect}
 * @group Sequences
 */
export function filterer<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<WithoutCollected<ItemArgumentPlaces<From>>, Steps>
): InlineNav<'filterer', Steps, From> {
  return createNav(FILTERER, path);
}
