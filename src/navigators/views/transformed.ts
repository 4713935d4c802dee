import { WRITING } from '../../compile/operation.js';
import { runSubpath } from '../../compile/interpreter/subpaths.js';
import { requireFunction } from '../../core/errors.js';
import { is } from '../../core/forms.js';
import { type Kind, type OnMatch, type Visit, createNav } from '../../core/navigator.js';
import { settleRoot } from '../../core/root.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Advance } from '../../core/types/guess.js';
import type { Empty, InlineNav } from '../../core/types/nav.js';
import type { NonRemovable } from '../../core/types/parts.js';
import type {
  WithoutCollected,
  MayBeEmpty,
  Place,
  WithRead,
  Unless,
} from '../../core/types/place.js';
import type { ExpectedTransformFn, TransformFnProblem } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import type * as check from '../../core/types/check.js';

/** What the rest of the path sees after the inner transform removes the value itself. */
type Emptied<Value> = Value extends object
  ? MayBeEmpty<Value> extends true
    ? Value
    : Empty
  : undefined;

/**
 * The places after the inner transform. `RemovalProblem` is the error that the transform would have
 * if the value itself were not removable. So it is `never` unless the transform may remove the
 * value.
 */
type AfterTransform<From, RemovalProblem> = [RemovalProblem] extends [never]
  ? From
  : From extends Place
    ? WithRead<From, From['read'] | Emptied<From['read']>>
    : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    transformed: Arg extends [infer Steps, infer Fn]
      ? Unless<
          | Walk<WithoutCollected<From>, Steps>
          | TransformFnProblem<Walk<WithoutCollected<From>, Steps>, Fn>,
          AfterTransform<
            From,
            TransformFnProblem<Walk<NonRemovable<WithoutCollected<From>>, Steps>, Fn>
          >
        >
      : never;
  }
}

type Transformation = readonly [path: unknown, edit: OnMatch];

const visit: Visit<Transformation> = (value, [path, edit], at, context) => {
  const result = runSubpath(path, value, edit, WRITING, context);
  const viewed = settleRoot(value, result);
  const edited = context.next(viewed, at);
  // If the inner transform removed the value, the rest of the path sees an empty value instead. The
  // removal still takes effect, unless the rest of the path writes something else.
  return context.writing && is(viewed, edited) ? result : edited;
};

const TRANSFORMED: Kind<Transformation> = {
  name: 'transformed',
  innerPath: ([path]) => path,
  select: visit,
  transform: visit,
};

/**
 * Goes to the result of `transform(path, fn, value)`. An outer transform stores that result, even
 * if the rest of the path matches nothing. Writing `NONE` removes the original value.
 *
 * @example
 * ```ts
 * select(transformed(ALL, (n) => n * 2), [1, 2]); // => [[2, 4]]
 * ```
 * @see {@link view}
 * @group Views
 */
export function transformed<
  From,
  const Steps,
  Fn extends ExpectedTransformFn<Advance<WithoutCollected<ArgumentPlaces<From>>, Steps>>,
>(
  path: check.Checked<WithoutCollected<ArgumentPlaces<From>>, Steps>,
  fn: Fn,
): InlineNav<'transformed', [Steps, Fn], From> {
  return createNav(TRANSFORMED, [path, requireFunction('transformed', fn)]);
}
