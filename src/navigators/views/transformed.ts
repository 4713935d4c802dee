import { runSubpath } from '../../compile/interpreter/subpaths.js';
import { requireFunction } from '../../core/errors.js';
import { is } from '../../core/forms.js';
import { type Kind, type OnMatch, type Visit, createNav } from '../../core/navigator.js';
import { settleRoot } from '../../core/root.js';
import type { Context } from '../../core/types/check.js';
import type { Advance } from '../../core/types/guess.js';
import type { Empty, InlineNav } from '../../core/types/nav.js';
import type { Pinned } from '../../core/types/parts.js';
import type { Fresh, MayBeEmpty, Place, Reading, Unless } from '../../core/types/place.js';
import type { Editor, Writing } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import type * as check from '../../core/types/check.js';

type Emptied<Value> = Value extends object
  ? MayBeEmpty<Value> extends true
    ? Value
    : Empty
  : undefined;

/** `RemovalProblem` is the problem that the transform would have if the value itself could not be removed. */
type AfterTransform<From, RemovalProblem> = [RemovalProblem] extends [never]
  ? From
  : From extends Place
    ? Reading<From, From['read'] | Emptied<From['read']>>
    : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    transformed: Arg extends [infer Steps, infer Fn]
      ? Unless<
          Walk<Fresh<From>, Steps> | Writing<Walk<Fresh<From>, Steps>, Fn>,
          AfterTransform<From, Writing<Walk<Pinned<Fresh<From>>, Steps>, Fn>>
        >
      : never;
  }
}

type Transformation = readonly [path: unknown, edit: OnMatch];

const visit: Visit<Transformation> = (value, [path, edit], at, context) => {
  const result = runSubpath(path, value, edit, true, context);
  const viewed = settleRoot(value, result);
  const edited = context.next(viewed, at);
  // The rest of the path sees a removed value as emptied. Unless it writes there, the removal stands.
  return context.writing && is(viewed, edited) ? result : edited;
};

const TRANSFORMED: Kind<Transformation> = {
  name: 'transformed',
  innerPath: ([path]) => path,
  select: visit,
  transform: visit,
};

/**
 * Goes to the value as it is after a transform of its own. An outer transform stores that, even if
 * nothing after it matches. `NONE` is passed up, and so removes the value.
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
  Fn extends Editor<Advance<Fresh<Context<From>>, Steps>>,
>(
  path: check.Checked<Fresh<Context<From>>, Steps>,
  fn: Fn,
): InlineNav<'transformed', [Steps, Fn], From> {
  return createNav(TRANSFORMED, [path, requireFunction('transformed', fn)]);
}
