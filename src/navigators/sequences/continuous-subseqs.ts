import { requireFunction } from '../../core/errors.js';
import { type ValueFn, createNav } from '../../core/navigator.js';
import type { ItemArgumentPlaces } from '../../core/types/check.js';
import type { ArraysAt, Items } from '../../core/types/items.js';
import type { Callback, Filtered, GuardOf } from '../../core/types/narrow.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Reads, Unless } from '../../core/types/place.js';
import { type Range, type SlicePlace, rangeKind } from './range-kind.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    continuousSubseqs: Unless<
      Filtered<Items<From>, Arg>,
      SlicePlace<
        ArraysAt<From>,
        GuardOf<Arg> extends [unknown] ? Reads<Filtered<Items<From>, Arg>> : unknown
      >
    >;
  }
}

function findRuns(sequence: string | readonly unknown[], test: ValueFn): Range[] {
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
}

const RUNS = /* @__PURE__ */ rangeKind('continuousSubseqs', findRuns, { visits: 'items' });

/**
 * Goes to each run of consecutive elements that pass the test, taking each run as long as possible.
 * The value that you write replaces the run. Writing `NONE` removes the run.
 *
 * @example
 * ```ts
 * select(continuousSubseqs((n) => n > 0), [1, 2, 0, 3]); // => [[1, 2], [3]]
 * ```
 * @see {@link srange}
 * @group Sequences
 */
export function continuousSubseqs<
  From,
  Test extends Callback<From, [element: Reads<ItemArgumentPlaces<From>>]>,
>(test: Test): InlineNav<'continuousSubseqs', Test, From> {
  return createNav(RUNS, requireFunction('continuousSubseqs', test));
}
