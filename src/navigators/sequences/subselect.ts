import { WRITING } from '../../compile/operation.js';
import { identity, selectSubpath, runSubpath } from '../../compile/interpreter/subpaths.js';
import { sameElements } from '../../core/copies.js';
import { fail } from '../../core/errors.js';
import { type Kind, PART, type ValueFn, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { replacementList } from '../../core/sequences.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Parts, NonRemovable } from '../../core/types/parts.js';
import type { Below, WithoutCollected, Place, Reads, Unless } from '../../core/types/place.js';
import type { IsRemovable, ProblemAt, StorableAt } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import { DISPENSE } from '../collectors/dispense.js';

/** Whether every place accepts the values of all the others, and can be removed. */
type AreInterchangeable<Inner> = [Reads<Inner>, IsRemovable<Inner>] extends [
  StorableAt<Inner>,
  true,
]
  ? true
  : false;

/**
 * The type that may be written to an array of matches. If no type fits every place, as with the
 * entries of an object, the array accepts the types that it already holds.
 */
export type MatchArrayWrite<Inner> = readonly ([StorableAt<Inner>] extends [never]
  ? Reads<Inner>
  : StorableAt<Inner>)[];

/**
 * The place of one array that holds the values read at `Inner`, below each place in `From`.
 * `Layout` describes the places of the array's elements.
 */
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

/** The elements are not removable: removing one would shift later values to other places. */
type Subselected<From, Inner> = MatchArray<From, Inner, NonRemovable<Inner>>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    subselect: Subselected<From, Walk<WithoutCollected<From>, Arg>>;
  }
}

/**
 * Edits the matches as one array. Returns a function to call once for each match, in order, which
 * returns the replacement for that match, or `NONE` when the edited array has run out.
 */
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
  // An insertion point such as `AFTER_ELEM` selects nothing, but would consume a replacement and
  // shift the rest. If the array is unchanged, leave every value where it is.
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
    return runSubpath(steps, data, nextReplacement, WRITING, context);
  },
};

/**
 * Goes to a single array of everything that the path matches. The elements that you write go back
 * to the original positions, in order. A shorter array removes the remaining matches, and a longer
 * array throws. Writing `NONE` removes them all.
 *
 * @example
 * ```ts
 * transform(subselect(ALL, 'n'), (all) => all.sort(), [{ n: 2 }, { n: 1 }]); // => [{ n: 1 }, { n: 2 }]
 * ```
 * @see {@link filterer}
 * @group Sequences
 */
export function subselect<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<WithoutCollected<ArgumentPlaces<From>>, Steps>
): InlineNav<'subselect', Steps, From> {
  return createNav(SUBSELECT, path);
}
