import { identity, selectAlone, walkAlone } from '../../compile/subpaths.js';
import { sameElements } from '../../core/copies.js';
import { fail } from '../../core/errors.js';
import { type Kind, PART, type ValueFn, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { replacementList } from '../../core/sequences.js';
import type { CheckedSteps, Context } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Below, Fresh, Place, Problem, Reads, Unless } from '../../core/types/place.js';
import type { IsRemovable, StorableAt } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import { DISPENSE } from '../collectors/dispense.js';

/** An array of what is read at `Inner`, as a place below each of `From`. */
export type Gathered<From, Inner> = Unless<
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

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    subselect: Gathered<From, Walk<Fresh<From>, Arg>>;
  }
}

/** Edits the matches as one array, and gives a function that deals the result out to them. */
export function editTogether(matches: readonly unknown[], edit: ValueFn, step: string): ValueFn {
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

const SUBSELECT: Kind<readonly unknown[]> = {
  name: 'subselect',
  innerPath: identity,
  select: (data, path, at, leg) => leg.next(selectAlone([path, DISPENSE], data, leg), at),
  transform(data, path, at, leg) {
    const steps = [path, DISPENSE];
    const deal = editTogether(
      selectAlone(steps, data, leg),
      (all) => leg.next(all, at, PART),
      'subselect',
    );
    return walkAlone(steps, data, deal, true, leg);
  },
};

/**
 * Goes to one array of all matches of the path. What is written goes back to their positions: a
 * shorter array removes the last ones, and a longer one throws. Writing `NONE` removes them all.
 *
 * @example
 * ```ts
 * transform(subselect(ALL, 'n'), (all) => all.sort(), [{ n: 2 }, { n: 1 }]); // => [{ n: 1 }, { n: 2 }]
 * ```
 * @see {@link filterer}
 * @group Sequences
 */
export function subselect<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Fresh<Context<From>>, Steps>
): InlineNav<'subselect', Steps, From> {
  return createNav(SUBSELECT, path);
}
