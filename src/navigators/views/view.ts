import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter } from '../../compile/codegen/emitter.js';
import { requireFunction } from '../../core/errors.js';
import { type RunContext, type ValueFn, type Visit, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Callback, Calling, ResultOf } from '../../core/types/narrow.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { CanRemove } from '../../core/types/parts.js';
import type {
  InvalidWrite,
  Below,
  WriteProblem,
  Fits,
  IsAny,
  Place,
  Problem,
  Reads,
} from '../../core/types/place.js';
import type { IsRemovable, NotRemovableMessage } from '../../core/types/results.js';

/**
 * A transform stores a view's output. If the output does not fit the declared type, nothing may be
 * written at or below the view.
 */
export type Viewed<From, Output> = From extends Place
  ? Fits<From, Output> extends true
    ? Below<From, Output, From['write'], CanRemove<From>>
    : ReadOnlyView<From, Output>
  : From;

type ReadOnlyView<At extends Place, Output> =
  | Below<At, Output, Output, false>
  | InvalidWrite<
      WriteProblem<
        At,
        'A view stores its output, which does not have the type declared here: use parser to convert it back'
      >
    >;

/** An error if the view's callback may return `NONE` where the value cannot be removed. */
type CheckViewRemoval<From, Output> = [Extract<Output, typeof NONE>, IsRemovable<From>] extends
  [never, boolean] | [unknown, true]
  ? never
  : IsAny<Output> extends true
    ? never
    : InvalidWrite<Problem<NotRemovableMessage>>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    view: Calling<
      Arg,
      [Reads<From>],
      Viewed<From, Exclude<ResultOf<Arg>, typeof NONE>> | CheckViewRemoval<From, ResultOf<Arg>>
    >;
  }
}

/** Runs the rest of the path on a view's output, unless the output is `NONE`. */
export const visitViewed = (viewed: unknown, at: number, context: RunContext): unknown =>
  viewed === NONE ? NONE : context.next(viewed, at);

const visit: Visit<ValueFn> = (value, read, at, context) => visitViewed(read(value), at, context);

const emit: Emitter = (generator, { arg }, next) =>
  generator.define('view', (js) => {
    const read = js.const('read', arg);
    const viewed = js.const('viewed', code`${read}(value)`);
    js.return(code`${viewed} === ${NONE} ? ${NONE} : ${generator.call(next, viewed)}`);
  });

export const VIEW: KindWithEmitter<ValueFn> = {
  name: 'view',
  select: visit,
  transform: visit,
  emitter: __CODEGEN__ && emit,
};

/**
 * Goes to the result of `read(value)`. A transform replaces the value with that result, even if the
 * rest of the path matches nothing. Writing `NONE` removes the original value.
 *
 * @example
 * ```ts
 * select([ALL, view((word) => word.length)], ['a', 'abc']); // => [1, 3]
 * ```
 * @see {@link parser}, {@link transformed}, {@link traversed}
 * @group Views
 */
export function view<From, Read extends Callback<From, [value: Reads<ArgumentPlaces<From>>]>>(
  read: Read,
): InlineNav<'view', Read, From> {
  return createNav(VIEW, requireFunction('view', read));
}
