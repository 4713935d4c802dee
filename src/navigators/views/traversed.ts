import { READING } from '../../compile/operation.js';
import { foldMatches } from '../../compile/folding.js';
import { runSubpath } from '../../compile/interpreter/subpaths.js';
import { requireFunction } from '../../core/errors.js';
import { type Kind, type OnMatch, type Visit, createNav } from '../../core/navigator.js';
import type { Reduced } from '../../core/reduced.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Advance } from '../../core/types/guess.js';
import type { Callback, Calling } from '../../core/types/narrow.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { WithoutCollected, Unless } from '../../core/types/place.js';
import type { MatchAt } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import { type Viewed, visitViewed } from './view.js';
import type * as check from '../../core/types/check.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    traversed: Arg extends [infer Steps, infer Fn, infer Result]
      ? Unless<
          Walk<WithoutCollected<From>, Steps>,
          Calling<Fn, [Result, MatchAt<Walk<WithoutCollected<From>, Steps>>], Viewed<From, Result>>
        >
      : never;
  }
}

type Folding = readonly [path: unknown, reducer: OnMatch, initial: () => unknown];

const visit: Visit<Folding> = (value, [path, reducer, initial], at, context) => {
  const folded = foldMatches(
    (onMatch) => runSubpath(path, value, onMatch, READING, context),
    reducer,
    initial(),
  );
  return visitViewed(folded, at, context);
};

const TRAVERSED: Kind<Folding> = {
  name: 'traversed',
  innerPath: ([path]) => path,
  select: visit,
  transform: visit,
};

/**
 * Goes to the result of a {@link fold} over the path's matches in the value. A transform replaces
 * the value with that result, even if the rest of the path matches nothing. Writing `NONE` removes
 * the original value.
 *
 * @example
 * ```ts
 * select([ALL, traversed(ALL, (sum, n) => sum + n, 0)], [[1, 2], [3]]); // => [3, 3]
 * ```
 * @see {@link view}
 * @group Views
 */
export function traversed<
  From,
  const Steps,
  Result,
  Fn extends Callback<
    Advance<WithoutCollected<ArgumentPlaces<From>>, Steps>,
    [result: Result, match: MatchAt<Advance<WithoutCollected<ArgumentPlaces<From>>, Steps>>],
    Result | Reduced<Result>
  >,
>(
  path: check.Checked<WithoutCollected<ArgumentPlaces<From>>, Steps>,
  fn: Fn,
  initial: Result,
): InlineNav<'traversed', [Steps, Fn, Result], From> {
  return createNav(TRAVERSED, [path, requireFunction('traversed', fn), () => initial]);
}
