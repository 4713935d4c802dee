import { code } from '../compile/code.js';
import type { InlinedKind } from '../compile/emitter.js';
import { foldMatches } from '../compile/folding.js';
import type { End } from '../compile/compose.js';
import { composeAlone } from '../compile/subpaths.js';
import { requireFunction } from '../core/errors.js';
import { is } from '../core/forms.js';
import { type Kind, type Link, type Next, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { Reduced } from '../core/reduced.js';
import { settleRoot } from '../core/root.js';
import type { Checked, Context } from '../core/types/check.js';
import type { Advance } from '../core/types/guess.js';
import type { Callback, Calling, ResultOf } from '../core/types/narrow.js';
import type { InlineNav, Literal } from '../core/types/nav.js';
import type {
  Barred,
  Below,
  Blocked,
  Fits,
  Fresh,
  Place,
  Reads,
  Unless,
} from '../core/types/place.js';
import type { Editor, MatchAt, Writing } from '../core/types/results.js';
import type { Walk } from '../core/types/walk.js';

/** A view's value is stored, so where it does not fit, nothing may be written at or below it. */
type Viewed<From, Output> = From extends Place
  ? Fits<From, Output> extends true
    ? Below<From, Output, From['write'], From['removable']>
    : Unstorable<From, Output>
  : From;

type Unstorable<At extends Place, Output> =
  | Below<At, Output, Output, false>
  | Barred<
      Blocked<
        At,
        'A view stores its output, which does not have the type declared here: use parser to convert it back'
      >
    >;

type Parsed<From, Output, Stored> = From extends Place
  ? Fits<From, Stored> extends true
    ? Below<From, Output, Output, From['removable']>
    : | Below<From, Output, Output, From['removable']>
      | Barred<Blocked<From, 'What unparse gives does not have the type declared here'>>
  : From;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    view: Calling<Arg, [Reads<From>], Viewed<From, Exclude<ResultOf<Arg>, typeof NONE>>>;
    parser: Arg extends [infer Parse, infer Stored]
      ? Calling<Parse, [Reads<From>], Parsed<From, ResultOf<Parse>, Stored>>
      : never;
    transformed: Arg extends [infer Steps, infer Fn]
      ? Unless<Walk<Fresh<From>, Steps> | Writing<Walk<Fresh<From>, Steps>, Fn>, From>
      : never;
    traversed: Arg extends [infer Steps, infer Fn, infer Result]
      ? Unless<
          Walk<Fresh<From>, Steps>,
          Calling<Fn, [Result, MatchAt<Walk<Fresh<From>, Steps>>], Viewed<From, Result>>
        >
      : never;
  }
}

const linkView: Link<Next> = (next, read) => (value) => {
  const viewed = read(value);
  return viewed === NONE ? NONE : next(viewed);
};

export const VIEW: InlinedKind<Next> = {
  name: 'view',
  select: linkView,
  transform: linkView,
  emit:
    __CODEGEN__ &&
    (({ bind, define }, { arg }, next) =>
      define(code`const o=${bind(arg)}(v);return o===${NONE}?o:${next(code`o`)}`)),
};

const PARSER: Kind<readonly [parse: Next, unparse: Next]> = {
  name: 'parser',
  select: (next, [parse], collected) => linkView(next, parse, collected, false),
  transform:
    (next, [parse, unparse]) =>
    (value) => {
      const parsed = parse(value);
      const edited = parsed === NONE ? NONE : next(parsed);
      if (edited === NONE) return NONE;
      return is(parsed, edited) ? value : unparse(edited);
    },
};

const linkTransformed: Link<readonly [path: unknown, edit: End]> = (
  next,
  [path, edit],
  _,
  writing,
) => {
  const apply = composeAlone(path, edit, true);
  return (value) => {
    const result = apply(value);
    const viewed = settleRoot(value, result);
    const edited = next(viewed);
    // The rest of the path sees a removed value as emptied. Unless it writes there, the removal stands.
    return writing && is(viewed, edited) ? result : edited;
  };
};

const TRANSFORMED: Kind<readonly [unknown, End]> = {
  name: 'transformed',
  select: linkTransformed,
  transform: linkTransformed,
};

type Traversal = readonly [path: unknown, reducer: End, initial: unknown];

const linkTraversed: Link<Traversal> = (next, [path, reducer, initial], collected, writing) => {
  let current: End;
  const visit = composeAlone(path, (match) => current(match), false);
  const read: Next = (value) =>
    foldMatches((end) => ((current = end), visit(value)), reducer, initial);
  return linkView(next, read, collected, writing);
};

const TRAVERSED: Kind<Traversal> = {
  name: 'traversed',
  select: linkTraversed,
  transform: linkTraversed,
};

/**
 * Goes to what a function makes of the value. A transform stores that in place of the value, even
 * if nothing after it matches. `NONE` is passed up, and so removes the value.
 *
 * @example
 * ```ts
 * select([ALL, view((word) => word.length)], ['a', 'abc']); // => [1, 3]
 * ```
 * @group Views
 */
export function view<From, Read extends Callback<From, [value: Reads<Context<From>>]>>(
  read: Read,
): InlineNav<'view', Read, From> {
  return createNav(VIEW, requireFunction('view', read));
}

/**
 * Goes to what `parse` makes of the value. A transform stores what `unparse` makes of the result,
 * unless that is unchanged. `NONE` is passed up, and so removes the value.
 *
 * @example
 * ```ts
 * const csv = { tags: 'a,b' };
 * setval(['tags', parser((text) => text.split(','), (list) => list.join()), AFTER_ELEM], 'c', csv); // => { tags: 'a,b,c' }
 * ```
 * @group Views
 */
export function parser<
  From,
  Parse extends Callback<From, [value: Reads<Context<From>>]>,
  Stored extends Literal,
>(
  parse: Parse,
  unparse: (parsed: ResultOf<Parse>) => Stored,
): InlineNav<'parser', [Parse, Stored], From> {
  return createNav(PARSER, [requireFunction('parser', parse), requireFunction('parser', unparse)]);
}

/**
 * Goes to the value as it is after a transform of its own. An outer transform stores that, even if
 * nothing after it matches. `NONE` is passed up, and so removes the value.
 *
 * @example
 * ```ts
 * select(transformed(ALL, (n) => n * 2), [1, 2]); // => [[2, 4]]
 * ```
 * @group Views
 */
export function transformed<
  From,
  const Steps,
  Fn extends Editor<Advance<Fresh<Context<From>>, Steps>>,
>(path: Checked<Fresh<Context<From>>, Steps>, fn: Fn): InlineNav<'transformed', [Steps, Fn], From> {
  return createNav(TRANSFORMED, [path, requireFunction('transformed', fn)]);
}

/**
 * Goes to a {@link fold} of the value. A transform stores that in place of the value, even if
 * nothing after it matches. `NONE` is passed up, and so removes the value.
 *
 * @example
 * ```ts
 * select([ALL, traversed(ALL, (sum, n) => sum + n, 0)], [[1, 2], [3]]); // => [3, 3]
 * ```
 * @group Views
 */
export function traversed<
  From,
  const Steps,
  Result,
  Fn extends Callback<
    From,
    [result: Result, match: MatchAt<Advance<Fresh<Context<From>>, Steps>>],
    Result | Reduced<Result>
  >,
>(
  path: Checked<Fresh<Context<From>>, Steps>,
  fn: Fn,
  initial: Result,
): InlineNav<'traversed', [Steps, Fn, Result], From> {
  return createNav(TRAVERSED, [path, requireFunction('traversed', fn), initial]);
}
