import { requireInteger } from '../core/arguments.js';
import { requireFunction } from '../core/errors.js';
import { textOf } from '../core/items.js';
import { type Kind, type Next, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { replacementList, sequenceOf, withElements } from '../core/sequences.js';
import type { ItemsContext, ListContext } from '../core/types/check.js';
import type { ArraysAt, Items, TextIn, Within } from '../core/types/items.js';
import type { Callback, Calling, Filtered, GuardOf } from '../core/types/narrow.js';
import type { InlineNav, Nav } from '../core/types/nav.js';
import type { Place, Reading, Reads, Unless } from '../core/types/place.js';

type Slice<Arrays, Only = unknown> = Arrays extends [infer Array extends Place, infer Element]
  ? Within<Array, (unknown extends Only ? Element : Only)[], readonly Element[]>
  : Arrays;

type Ranges<From> = From extends Place
  ? [NonNullable<From['read']>] extends [string]
    ? [NonNullable<From['read']>] extends [never]
      ? Slice<ArraysAt<From>>
      : TextIn<Reading<From, NonNullable<From['read']>>>
    : Slice<ArraysAt<From>>
  : From;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    srange: Ranges<From>;
    srangeDynamic: Arg extends [infer Start, infer End]
      ? Calling<
          Start,
          [NonNullable<Reads<From>>],
          Calling<End, [NonNullable<Reads<From>>, number], Ranges<From>>
        >
      : never;
    continuousSubseqs: Unless<
      Filtered<Items<From>, Arg>,
      Slice<
        ArraysAt<From>,
        GuardOf<Arg> extends [unknown] ? Reads<Filtered<Items<From>, Arg>> : unknown
      >
    >;
  }
}

type Range = readonly [start: number, end: number];

/** Finds ranges that are in order, in bounds and apart. */
type Locate<Arg> = (sequence: string | readonly unknown[], arg: Arg, data: unknown) => Range[];

function editText(text: string, ranges: Range[], edit: Next, step: string): string {
  let result = '';
  let position = 0;
  for (const [start, end] of ranges) {
    result += text.slice(position, start) + textOf(step, edit(text.slice(start, end)) ?? '');
    position = end;
  }
  return result + text.slice(position);
}

/** Unlike `slice`, this fills holes, gives a plain array, and is fast on a frozen one. */
function copyRange(
  from: readonly unknown[],
  start: number,
  end: number,
  to: unknown[] = [],
): unknown[] {
  for (let index = start; index < end; index++) if (from[index] !== NONE) to.push(from[index]);
  return to;
}

function editElements(
  elements: readonly unknown[],
  ranges: Range[],
  edit: Next,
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

function rangeKind<Arg>(name: string, locate: Locate<Arg>): Kind<Arg> {
  return {
    name,
    select: (next, arg) => (data) => {
      const sequence = typeof data === 'string' ? data : sequenceOf(data, name);
      for (const [start, end] of locate(sequence, arg, data)) {
        const result = next(
          typeof sequence === 'string'
            ? sequence.slice(start, end)
            : copyRange(sequence, start, end),
        );
        if (result !== NONE) return result;
      }
      return NONE;
    },
    transform: (next, arg) => (data) => {
      if (typeof data === 'string') return editText(data, locate(data, arg, data), next, name);
      const elements = sequenceOf(data, name);
      return withElements(
        data,
        elements,
        editElements(elements, locate(elements, arg, data), next, name),
        name,
      );
    },
  };
}

/** Resolves bounds as `slice` does. */
function locateBounds({ length }: { length: number }, bounds: Range): Range[] {
  const clamp = (index: number): number =>
    index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
  const start = clamp(bounds[0]);
  return [[start, Math.max(start, clamp(bounds[1]))]];
}

const requireBound = (step: string, bound: unknown): number =>
  bound === Infinity || bound === -Infinity ? bound : requireInteger(step, bound);

type Bound = (...args: unknown[]) => unknown;

const FIXED = /* @__PURE__ */ rangeKind('srange', locateBounds);

const DYNAMIC = /* @__PURE__ */ rangeKind(
  'srangeDynamic',
  (sequence, [startOf, endOf]: [Bound, Bound], data) => {
    const start = requireBound('srangeDynamic', startOf(data ?? sequence));
    return locateBounds(sequence, [
      start,
      requireBound('srangeDynamic', endOf(data ?? sequence, start)),
    ]);
  },
);

const RUNS = /* @__PURE__ */ rangeKind('continuousSubseqs', (sequence, test: Next) => {
  const runs: [number, number][] = [];
  let start = 0;
  for (const item of sequence) {
    const end = start + (typeof sequence === 'string' ? (item as string).length : 1);
    const latest = runs.at(-1);
    if (test(item)) {
      if (latest?.[1] === start) latest[1] = end;
      else runs.push([start, end]);
    }
    start = end;
  }
  return runs;
});

/**
 * Goes to a part of an array or string, with bounds as in `slice`. What is written takes its place,
 * and may have any length. Writing `NONE` removes the part.
 *
 * @example
 * ```ts
 * setval(srange(1, -1), [0], [1, 2, 3, 4]); // => [1, 0, 4]
 * ```
 * @group Sequences
 */
export function srange(start: number, end = Infinity): Nav<'srange'> {
  return createNav(FIXED, [requireBound('srange', start), requireBound('srange', end)]);
}

/**
 * Like {@link srange}, with bounds computed from the array or string. `end` is also given the
 * start. Writing `NONE` removes the part.
 *
 * @example
 * ```ts
 * select(srangeDynamic((list) => list.indexOf(3), (_, start) => start + 2), [1, 2, 3, 4, 5]); // => [[3, 4]]
 * ```
 * @group Sequences
 */
export function srangeDynamic<
  From,
  Start extends Callback<From, [sequence: NonNullable<Reads<ListContext<From>>>], number>,
  End extends Callback<
    From,
    [sequence: NonNullable<Reads<ListContext<From>>>, start: number],
    number
  >,
>(start: Start, end: End): InlineNav<'srangeDynamic', [Start, End], From> {
  return createNav(DYNAMIC, [
    requireFunction('srangeDynamic', start),
    requireFunction('srangeDynamic', end),
  ]);
}

/**
 * Goes to the empty part before the first element, so writing an array or string prepends it.
 * Writing `NONE` changes nothing.
 *
 * @example
 * ```ts
 * setval(BEGINNING, [1, 2], [3]); // => [1, 2, 3]
 * ```
 * @group Sequences
 */
export const BEGINNING: Nav<'srange'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ rangeKind('BEGINNING', locateBounds),
  [0, 0],
);

/**
 * Goes to the empty part after the last element, so writing an array or string appends it. Writing
 * `NONE` changes nothing.
 *
 * @example
 * ```ts
 * setval(END, [2, 3], [1]); // => [1, 2, 3]
 * ```
 * @group Sequences
 */
export const END: Nav<'srange'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ rangeKind('END', locateBounds),
  [Infinity, Infinity],
);

/**
 * Goes to each longest run of neighbours that pass the test. What is written takes the run's place.
 * Writing `NONE` removes the run.
 *
 * @example
 * ```ts
 * select(continuousSubseqs((n) => n > 0), [1, 2, 0, 3]); // => [[1, 2], [3]]
 * ```
 * @group Sequences
 */
export function continuousSubseqs<
  From,
  Test extends Callback<From, [element: Reads<ItemsContext<From>>]>,
>(test: Test): InlineNav<'continuousSubseqs', Test, From> {
  return createNav(RUNS, requireFunction('continuousSubseqs', test));
}
