import { type P, isMatching } from 'ts-pattern';
import { type Fields, is, isPlainObject } from '../../core/forms.js';
import { type ValueFn, createNav } from '../../core/navigator.js';
import type { Beneath, Descendants } from '../../core/types/descendants.js';
import type { Nav } from '../../core/types/nav.js';
import type { Below, Place, Problem, WithRead, Reads } from '../../core/types/place.js';
import { FILTER } from './pred.js';

/**
 * After a walker such as `PREWALK` the value is `unknown`, so there is nothing to narrow. Instead,
 * this searches `Start`, the type where the recursion began, for nested types that always match the
 * pattern. If there are none, it falls back to `Matched`, the type that the pattern describes.
 */
type KnownTypesMatching<Start, Matched, Found = Extract<Descendants<Start>, Matched>> = [
  Found,
] extends [never]
  ? Matched
  : Found;

type NarrowByPattern<From, Pattern> = From extends Place
  ? [unknown, From['write']] extends [From['read'], Beneath<infer Start>]
    ? Below<
        From,
        KnownTypesMatching<Start, P.narrow<unknown, Pattern>>,
        P.narrow<unknown, Pattern> | KnownTypesMatching<Start, P.narrow<unknown, Pattern>>,
        true
      >
    : WithRead<From, P.narrow<From['read'], Pattern>>
  : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    matching: [Reads<From>] extends [never]
      ? From
      : [Reads<NarrowByPattern<From, Arg>>] extends [never]
        ? Problem<'This pattern can never match the value here: check its keys and values'>
        : NarrowByPattern<From, Arg>;
  }
}

/**
 * Turns a pattern into a predicate. ts-pattern interprets the pattern again for every value, so the
 * most common part, a field with a literal value, is compared here first. That is several times
 * faster.
 */
function compilePattern(pattern: unknown): ValueFn {
  const matches: ValueFn = isMatching(pattern as P.Pattern);
  // Patterns such as `P.string` are objects with a symbol key.
  if (!isPlainObject(pattern) || Object.getOwnPropertySymbols(pattern).length) return matches;
  const keys = Object.keys(pattern).filter(
    (key) => pattern[key] !== undefined && Object(pattern[key]) !== pattern[key],
  );
  const literals = keys.map((key) => pattern[key]);
  const isAllLiteral = keys.length === Reflect.ownKeys(pattern).length;
  return (value) => {
    if (typeof value !== 'object' || !value) return matches(value);
    for (let at = 0; at < keys.length; at++)
      if (!is((value as Fields)[keys[at] as string], literals[at])) return false;
    return isAllLiteral || matches(value);
  };
}

/**
 * Keeps the value only if it matches a [ts-pattern](https://github.com/gvergnaud/ts-pattern)
 * pattern, and narrows its type.
 *
 * @example
 * ```ts
 * import { P } from 'ts-pattern';
 *
 * const orders = [{ id: 1, total: 5 }, { id: 2, total: 50 }];
 * select([ALL, matching({ total: P.number.gt(10) }), 'id'], orders); // => [2]
 * ```
 * @see {@link pred}, {@link predEq}
 * @group Filters
 */
export function matching<const Pattern>(pattern: Pattern): Nav<'matching', Pattern> {
  return createNav(FILTER, compilePattern(pattern));
}
