import { identity, selectSubpath, runSubpath } from '../../compile/interpreter/subpaths.js';
import { sameElements } from '../../core/copies.js';
import { fail } from '../../core/errors.js';
import { type Kind, PART, type ValueFn, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { replacementList } from '../../core/sequences.js';
import type { CheckedSteps, Context } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Parts, Pinned } from '../../core/types/parts.js';
import type { Below, Fresh, Place, Reads, Unless } from '../../core/types/place.js';
import type { IsRemovable, ProblemAt, StorableAt } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import { DISPENSE } from '../collectors/dispense.js';

/** Whether each of the places takes what any of them holds, and may be removed. */
type AreInterchangeable<Inner> = [Reads<Inner>, IsRemovable<Inner>] extends [
  StorableAt<Inner>,
  true,
]
  ? true
  : false;

/** Where no value suits every place, as with an object's entries, the array takes what it holds. */
export type MatchArrayWrite<Inner> = readonly ([StorableAt<Inner>] extends [never]
  ? Reads<Inner>
  : StorableAt<Inner>)[];

/** An array of what is read at `Inner`, as a place below each of `From`. `Layout` is the places of its elements. */
export type MatchArray<From, Inner, Layout, ArrayWrite = MatchArrayWrite<Inner>> = Unless<
  Inner,
  From extends Place
    ? Below<
        From,
        Reads<Inner>[],
        [ProblemAt<Inner>] extends [never] ? ArrayWrite : ProblemAt<Inner>,
        IsRemovable<Inner> | (AreInterchangeable<Inner> extends true ? never : Parts<Layout[]>)
      >
    : From
>;

/** Removing one element hands each later value to the place before its own. */
type Subselected<From, Inner> = MatchArray<From, Inner, Pinned<Inner>>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    subselect: Subselected<From, Walk<Fresh<From>, Arg>>;
  }
}

/** Edits the matches as one array, and gives a function that deals the result out to them. */
export function editAsArray(matches: readonly unknown[], edit: ValueFn, step: string): ValueFn {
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
  select: (data, path, at, context) =>
    context.next(selectSubpath([path, DISPENSE], data, context), at),
  transform(data, path, at, context) {
    const steps = [path, DISPENSE];
    const nextReplacement = editAsArray(
      selectSubpath(steps, data, context),
      (all) => context.next(all, at, PART),
      'subselect',
    );
    return runSubpath(steps, data, nextReplacement, true, context);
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
