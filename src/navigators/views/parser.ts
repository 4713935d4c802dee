import { requireFunction } from '../../core/errors.js';
import { is } from '../../core/forms.js';
import { type Kind, type ValueFn, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Callback, Calling, ResultOf } from '../../core/types/narrow.js';
import type { InlineNav, Literal } from '../../core/types/nav.js';
import type { CanRemove } from '../../core/types/parts.js';
import type {
  InvalidWrite,
  Below,
  WriteProblem,
  Fits,
  Place,
  Reads,
} from '../../core/types/place.js';
import { visitViewed } from './view.js';

type Parsed<From, Output, Stored> = From extends Place
  ? Fits<From, Stored> extends true
    ? Below<From, Output, Output, CanRemove<From>>
    : | Below<From, Output, Output, CanRemove<From>>
      | InvalidWrite<
          WriteProblem<
            From,
            'What unparse gives does not have the type declared here: convert it back to that type'
          >
        >
  : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    parser: Arg extends [infer Parse, infer Stored]
      ? Calling<Parse, [Reads<From>], Parsed<From, ResultOf<Parse>, Stored>>
      : never;
  }
}

const PARSER: Kind<readonly [parse: ValueFn, unparse: ValueFn]> = {
  name: 'parser',
  select: (value, [parse], at, context) => visitViewed(parse(value), at, context),
  transform(value, [parse, unparse], at, context) {
    const parsed = parse(value);
    const edited = visitViewed(parsed, at, context);
    if (edited === NONE) return NONE;
    return is(parsed, edited) ? value : unparse(edited);
  },
};

/**
 * Goes to the result of `parse(value)`. If a transform changes that result, it is converted back
 * with `unparse` and stored. Writing `NONE` removes the original value, without calling `unparse`.
 *
 * @example
 * ```ts
 * const csv = { tags: 'a,b' };
 * setval(['tags', parser((text) => text.split(','), (list) => list.join()), AFTER_ELEM], 'c', csv); // => { tags: 'a,b,c' }
 * ```
 * @see {@link view}
 * @group Views
 */
export function parser<
  From,
  Parse extends Callback<From, [value: Reads<ArgumentPlaces<From>>]>,
  Stored extends Literal,
>(
  parse: Parse,
  unparse: (parsed: ResultOf<Parse>) => Stored,
): InlineNav<'parser', [Parse, Stored], From> {
  return createNav(PARSER, [requireFunction('parser', parse), requireFunction('parser', unparse)]);
}
