import { type P, isMatching } from 'ts-pattern';
import { type Fields, is, isPlainObject } from '../../core/forms.js';
import { type ValueFn, createNav } from '../../core/navigator.js';
import type { Beneath, Descendants } from '../../core/types/descendants.js';
import type { Nav } from '../../core/types/nav.js';
import type { Below, Place, Problem, WithRead, Reads } from '../../core/types/place.js';
import type { DeclaredKeys } from '../../core/types/properties.js';
import { FILTER } from './pred.js';

/** The types that may match the pattern. A record is left out, because it may match any pattern. */
type Candidates<Known, Pattern, Matched = P.narrow<unknown, Pattern>> = Known extends unknown
  ? Matched extends unknown
    ? keyof Matched extends DeclaredKeys<Known>
      ? [P.narrow<Known, Pattern>] extends [never]
        ? never
        : Known
      : never
    : never
  : never;

/** Only the fields of `Known` that the pattern names. */
type NamedFields<Known, Matched> = Known extends unknown
  ? Pick<Known, keyof Matched & keyof Known>
  : never;

/**
 * After a walker such as `PREWALK` the value is `unknown`, so there is nothing to narrow. Instead,
 * this searches `Known`, the types inside the value where the recursion began. It uses the first of
 * these that exists:
 *
 * 1. The types that always match, as a link node does for `{ type: 'link' }`.
 * 2. The types that may match, as a node with `id: string` does for `{ id: 'a' }`.
 * 3. `Matched`, the type that the pattern itself describes.
 *
 * A value with only the pattern's fields may be written in every case.
 */
type MatchAfterWalker<At extends Place, Known, Pattern, Matched = P.narrow<unknown, Pattern>> = [
  Extract<Known, Matched>,
] extends [never]
  ? Candidates<Known, Pattern> extends infer Found
    ? [Found] extends [never]
      ? Below<At, Matched, Matched, true>
      : Below<At, P.narrow<Found, Pattern>, Found | NamedFields<Found, Matched>, true>
    : never
  : Below<At, Extract<Known, Matched>, Matched | Extract<Known, Matched>, true>;

type NarrowByPattern<From, Pattern> = From extends Place
  ? [unknown, From['write']] extends [From['read'], Beneath<infer Start>]
    ? MatchAfterWalker<From, Descendants<Start>, Pattern>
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
