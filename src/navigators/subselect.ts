import { compose } from '../compile/compose.js';
import { composeSelect, composeTest, identity } from '../compile/subpaths.js';
import { fail } from '../core/errors.js';
import { editItems, listItems } from '../core/items.js';
import { type Kind, type Next, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { replacementList, sameElements } from '../core/sequences.js';
import type { CheckedSteps, Context, ItemsContext } from '../core/types/check.js';
import type { Items } from '../core/types/items.js';
import type { InlineNav } from '../core/types/nav.js';
import type { Below, Fresh, Place, Problem, Reads, Unless } from '../core/types/place.js';
import type { IsRemovable, StorableAt } from '../core/types/results.js';
import type { Passing, Walk } from '../core/types/walk.js';

/** An array of what is read at `Inner`, as a place below each of `From`. */
type Gathered<From, Inner> = Unless<
  Inner,
  From extends Place
    ? Below<
        From,
        Reads<Inner>[],
        [StorableAt<Inner>] extends [Problem<unknown>]
          ? StorableAt<Inner>
          : readonly StorableAt<Inner>[],
        IsRemovable<Inner>
      >
    : From
>;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    filterer: Unless<Items<From>, Gathered<From, Passing<Fresh<Items<From>>, Arg>>>;
    subselect: Gathered<From, Walk<Fresh<From>, Arg>>;
  }
}

/** Edits the matches as one array, and gives a function that deals the result out to them. */
function editTogether(matches: readonly unknown[], edit: Next, step: string): Next {
  const edited = replacementList(edit([...matches]), step);
  if (edited.length > matches.length) {
    const needed = `at most ${matches.length} values to write back`;
    fail(
      'INVALID_REPLACEMENT',
      step,
      needed,
      edited.length,
      'To add elements, use END or AFTER_ELEM',
    );
  }
  // An insertion point takes a value but selected none, which must not shift an unchanged array.
  if (sameElements(matches, edited)) return identity;
  let position = 0;
  return () => (position < edited.length ? edited[position++] : NONE);
}

const FILTERER: Kind<readonly unknown[]> = {
  name: 'filterer',
  select: (next, path) => {
    const test = composeTest(path, []);
    return (data) => next([...listItems(data, 'filterer')].filter((item) => test(item)));
  },
  transform: (next, path) => {
    const test = composeTest(path, []);
    return (data) => {
      const items = [...listItems(data, 'filterer')];
      const passed = items.map((item) => test(item));
      const deal = editTogether(
        items.filter((_, index) => passed[index]),
        next,
        'filterer',
      );
      let index = 0;
      return editItems(data, (item) => (passed[index++] ? deal(item) : item), 'filterer');
    };
  },
};

const SUBSELECT: Kind<readonly unknown[]> = {
  name: 'subselect',
  select: (next, path) => {
    const gather = composeSelect(path, false);
    return (data) => next(gather(data));
  },
  transform: (next, path) => {
    const gather = composeSelect(path, false);
    return (data) => {
      const matches = gather(data);
      return compose(editTogether(matches, next, 'subselect'), path, [], true)(data);
    };
  },
};

/**
 * Goes to one array of the elements in which the path matches something. What is written goes back
 * to their positions: a shorter array removes the last ones, and a longer one throws. Writing
 * `NONE` removes them all.
 *
 * @example
 * ```ts
 * transform(filterer((n) => n % 2), (odd) => odd.reverse(), [1, 2, 3, 4, 5]); // => [5, 2, 3, 4, 1]
 * ```
 * @group Sequences
 */
export function filterer<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Fresh<ItemsContext<From>>, Steps>
): InlineNav<'filterer', Steps, From> {
  return createNav(FILTERER, path);
}

/**
 * Goes to one array of all matches of the path. What is written goes back to their positions: a
 * shorter array removes the last ones, and a longer one throws. Writing `NONE` removes them all.
 *
 * @example
 * ```ts
 * transform(subselect(ALL, 'n'), (all) => all.sort(), [{ n: 2 }, { n: 1 }]); // => [{ n: 1 }, { n: 2 }]
 * ```
 * @group Sequences
 */
export function subselect<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Fresh<Context<From>>, Steps>
): InlineNav<'subselect', Steps, From> {
  return createNav(SUBSELECT, path);
}
