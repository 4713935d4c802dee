// Shared code for the navigators that go to a range of an array or string.

import { textOf } from '../../core/items.js';
import { type ExplainHints, type Kind, PART, type ValueFn } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { replacementList, sequenceOf, withElements } from '../../core/sequences.js';
import type { ArraysAt, TextIn, Within } from '../../core/types/items.js';
import type { Unwrapped } from '../../core/types/keys.js';
import type { Narrowed } from '../../core/types/narrow.js';
import type { Parts } from '../../core/types/parts.js';
import type { Below, Place, WithRead, Reads } from '../../core/types/place.js';

/** Records that the elements of a tuple's slice are still the tuple's own places. See `Parts`. */
type WithTupleParts<At, Inner> = At extends Place
  ? Below<At, At['read'], At['write'], false | Parts<Inner>>
  : At;

/**
 * The place of a slice of each array from `ArraysAt`. `Only` narrows the elements that are read.
 */
export type SlicePlace<Arrays, Only = unknown> = Arrays extends [
  infer Array extends Place,
  infer Element,
  ...infer Places,
]
  ? Within<
      Array,
      (unknown extends Only ? Element : Only)[],
      readonly Element[]
    > extends infer Sliced
    ? Places extends [infer Inner]
      ? WithTupleParts<Sliced, (unknown extends Only ? Inner : Narrowed<Inner, Only>)[]>
      : Sliced
    : never
  : Arrays;

/** A missing value reads as an empty array, even where the declared type is a string. */
type MissingStringRead<From> = [Extract<Reads<From>, null | undefined>] extends [never]
  ? never
  : [Extract<Unwrapped<Reads<From>>, readonly unknown[]>] extends [never]
    ? never[]
    : never;

type RangesOf<From, Missing, Where> = From extends Place
  ? unknown extends From['read']
    ? SlicePlace<ArraysAt<From>>
    : | ([NonNullable<From['read']>] extends [never]
          ? SlicePlace<ArraysAt<From>>
          : [NonNullable<From['read']>] extends [string]
            ? TextIn<WithRead<From, NonNullable<From['read']>>>
            : SlicePlace<ArraysAt<From, Where>>)
      | ([Missing] extends [never] ? never : Below<From, Missing, string, true>)
  : From;

/** `Where` is `'end'` for the empty range at the end, where a write only appends. */
export type RangePlaces<From, Where = unknown> = RangesOf<From, MissingStringRead<From>, Where>;

export type Range = readonly [start: number, end: number];

/** Returns the ranges to visit. They must be sorted, within bounds, and must not overlap. */
type FindRanges<Arg> = (sequence: string | readonly unknown[], arg: Arg, data: unknown) => Range[];

function editText(text: string, ranges: Range[], edit: ValueFn, step: string): string {
  let result = '';
  let position = 0;
  for (const [start, end] of ranges) {
    result += text.slice(position, start) + textOf(step, edit(text.slice(start, end)) ?? '');
    position = end;
  }
  return result + text.slice(position);
}

/** Unlike `slice`, this fills holes, returns a plain array, and is fast on a frozen array. */
function copyRange(
  from: readonly unknown[],
  start: number,
  end: number,
  to: unknown[] = [],
): unknown[] {
  for (let index = start; index < end; index++) if (from[index] !== NONE) to.push(from[index]);
  return to;
}

function editRanges(
  elements: readonly unknown[],
  ranges: Range[],
  edit: ValueFn,
  step: string,
): unknown[] {
  const result: unknown[] = [];
  let position = 0;
  for (const [start, end] of ranges) {
    const replacement = replacementList(edit(copyRange(elements, start, end)), step);
    copyRange(elements, position, start, result);
    copyRange(replacement, 0, replacement.length, result);
    position = end;
  }
  return copyRange(elements, position, elements.length, result);
}

export function rangeKind<Arg>(
  name: string,
  findRanges: FindRanges<Arg>,
  explain?: ExplainHints,
): Kind<Arg> {
  return {
    name,
    select(data, arg, at, context) {
      const sequence = typeof data === 'string' ? data : sequenceOf(data, name);
      for (const [start, end] of findRanges(sequence, arg, data)) {
        const part =
          typeof sequence === 'string'
            ? sequence.slice(start, end)
            : copyRange(sequence, start, end);
        const result = context.next(part, at);
        if (result !== NONE) return result;
      }
      return NONE;
    },
    transform(data, arg, at, context) {
      const edit: ValueFn = (part) => context.next(part, at, PART);
      if (typeof data === 'string') return editText(data, findRanges(data, arg, data), edit, name);
      const elements = sequenceOf(data, name);
      const edited = editRanges(elements, findRanges(elements, arg, data), edit, name);
      return withElements(data, elements, edited, name);
    },
    explain,
  };
}

/** Resolves negative and out-of-range bounds the way `slice` does. */
export function resolveBounds({ length }: { length: number }, bounds: Range): Range[] {
  const clamp = (index: number): number =>
    index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
  const start = clamp(bounds[0]);
  return [[start, Math.max(start, clamp(bounds[1]))]];
}
