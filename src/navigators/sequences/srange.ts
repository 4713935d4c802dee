import { requireInteger } from '../../core/arguments.js';
import { requireFunction } from '../../core/errors.js';
import { createNav } from '../../core/navigator.js';
import type { ListArgumentPlaces } from '../../core/types/check.js';
import type { Callback, Calling } from '../../core/types/narrow.js';
import type { InlineNav, Nav } from '../../core/types/nav.js';
import type { Reads } from '../../core/types/place.js';
import { type RangePlaces, resolveBounds, rangeKind } from './range-kind.js';

/** What the callbacks of `srangeDynamic` receive. A missing value is passed as an empty array. */
type SequenceArgument<From, Read = Reads<From>> =
  | NonNullable<Read>
  | ([Extract<Read, null | undefined>] extends [never] ? never : [] extends Read ? never : never[]);

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    srange: RangePlaces<From, Arg>;
    srangeDynamic: Arg extends [infer Start, infer End]
      ? Calling<
          Start,
          [SequenceArgument<From>],
          Calling<End, [SequenceArgument<From>, number], RangePlaces<From>>
        >
      : never;
  }
}

const requireBound = (step: string, bound: unknown): number =>
  bound === Infinity || bound === -Infinity ? bound : requireInteger(step, bound);

type BoundFn = (...args: unknown[]) => unknown;

const FIXED = /* @__PURE__ */ rangeKind('srange', resolveBounds);

const DYNAMIC = /* @__PURE__ */ rangeKind(
  'srangeDynamic',
  (sequence, [startOf, endOf]: [BoundFn, BoundFn], data) => {
    const start = requireBound('srangeDynamic', startOf(data ?? sequence));
    return resolveBounds(sequence, [
      start,
      requireBound('srangeDynamic', endOf(data ?? sequence, start)),
    ]);
  },
);

/**
 * Goes to a range of an array or string. The bounds work as in `slice`. The value that you write
 * replaces the range, and may have any length. Writing `NONE` removes the range.
 *
 * @example
 * ```ts
 * setval(srange(1, -1), [0], [1, 2, 3, 4]); // => [1, 0, 4]
 * ```
 * @see {@link srangeDynamic}, {@link continuousSubseqs}
 * @group Sequences
 */
export function srange(start: number, end = Infinity): Nav<'srange'> {
  return createNav(FIXED, [requireBound('srange', start), requireBound('srange', end)]);
}

/**
 * Like {@link srange}, but computes the bounds from the array or string. The `end` callback also
 * receives the computed start.
 *
 * @example
 * ```ts
 * select(srangeDynamic((list) => list.indexOf(3), (_, start) => start + 2), [1, 2, 3, 4, 5]); // => [[3, 4]]
 * ```
 * @see {@link srange}
 * @group Sequences
 */
export function srangeDynamic<
  From,
  Start extends Callback<From, [sequence: SequenceArgument<ListArgumentPlaces<From>>], number>,
  End extends Callback<
    From,
    [sequence: SequenceArgument<ListArgumentPlaces<From>>, start: number],
    number
  >,
>(start: Start, end: End): InlineNav<'srangeDynamic', [Start, End], From> {
  return createNav(DYNAMIC, [
    requireFunction('srangeDynamic', start),
    requireFunction('srangeDynamic', end),
  ]);
}
