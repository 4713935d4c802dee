import type { KindWithEmitter } from '../../compile/codegen/emitter.js';
import { emitFilter } from '../../compile/codegen/snippets.js';
import { fail, requireFunction } from '../../core/errors.js';
import { tagOf } from '../../core/forms.js';
import { type ValueFn, createNav } from '../../core/navigator.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Callback, EqualTo, Filtered } from '../../core/types/narrow.js';
import type { InlineNav, Nav } from '../../core/types/nav.js';
import type { Reads } from '../../core/types/place.js';

type Orderable = number | bigint | string | Date;

/** The types that can be compared with a bound of this type. */
type ComparableWith<Bound> = Bound extends number | bigint
  ? number | bigint
  : Bound extends string
    ? string
    : Date;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    pred: Filtered<From, Arg>;
    predEq: EqualTo<From, Arg>;
    comparison: EqualTo<From, ComparableWith<Arg>>;
  }
}

export const FILTER: KindWithEmitter<ValueFn> = {
  name: 'pred',
  route: (_, test) => test,
  emitter: __CODEGEN__ && emitFilter,
};

/**
 * Keeps the value only if `test` returns a truthy result for it. A plain function in a path does
 * the same.
 *
 * @example
 * ```ts
 * select([ALL, pred((n) => n > 1)], [1, 2, 3]); // => [2, 3]
 * ```
 * @see {@link selected}, {@link matching}
 * @group Filters
 */
export function pred<From, Test extends Callback<From, [value: Reads<ArgumentPlaces<From>>]>>(
  test: Test,
): InlineNav<'pred', Test, From> {
  return createNav(FILTER, requireFunction('pred', test));
}

/**
 * Keeps the value only if it equals `expected`. It compares with `===`, except that `NaN` equals
 * itself. To compare the contents of objects, use {@link matching}.
 *
 * @example
 * ```ts
 * setval([ALL, predEq('b')], NONE, ['a', 'b']); // => ['a']
 * ```
 * @see {@link matching}
 * @group Filters
 */
export function predEq<const Value>(expected: Value): Nav<'predEq', Value> {
  return createNav(
    FILTER,
    (value) => value === expected || (value !== value && expected !== expected),
  );
}

function comparableTypeOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (typeof value === 'string') return 'string';
  return tagOf(value) === 'Date' ? 'Date' : undefined;
}

/**
 * Builds a filter that only compares values of the same type as the bound. Without that check,
 * `null` and `[]` would pass `predLt(1)`, because JavaScript coerces them to 0.
 */
function comparison<Bound>(
  name: string,
  bound: Bound,
  compare: (value: Orderable) => boolean,
): Nav<'comparison', Bound> {
  const boundType =
    comparableTypeOf(bound) ??
    fail(
      'INVALID_ARGUMENT',
      name,
      'a number, string or Date',
      bound,
      'Check where the bound comes from',
    );
  return createNav(
    FILTER,
    (value) => comparableTypeOf(value) === boundType && compare(value as Orderable),
  );
}

/**
 * Keeps the value only if it is less than `bound`. Values of another type are skipped: numbers and
 * bigints compare with each other, strings with strings, and Dates with Dates.
 *
 * @example
 * ```ts
 * select([ALL, predLt(2)], [1, 2, null]); // => [1]
 * ```
 * @see {@link predLte}, {@link predGt}
 * @group Filters
 */
export function predLt<Bound extends number | bigint | string | Date>(
  bound: Bound,
): Nav<'comparison', Bound> {
  return comparison('predLt', bound, (value) => value < bound);
}

/**
 * Keeps the value only if it is greater than `bound`. Values of another type are skipped: numbers
 * and bigints compare with each other, strings with strings, and Dates with Dates.
 *
 * @example
 * ```ts
 * select([ALL, predGt(2)], [1, 2, 3]); // => [3]
 * ```
 * @see {@link predGte}, {@link predLt}
 * @group Filters
 */
export function predGt<Bound extends number | bigint | string | Date>(
  bound: Bound,
): Nav<'comparison', Bound> {
  return comparison('predGt', bound, (value) => value > bound);
}

/**
 * Keeps the value only if it is less than or equal to `bound`. Values of another type are skipped:
 * numbers and bigints compare with each other, strings with strings, and Dates with Dates.
 *
 * @example
 * ```ts
 * select([ALL, predLte(2)], [1, 2, 3]); // => [1, 2]
 * ```
 * @see {@link predLt}
 * @group Filters
 */
export function predLte<Bound extends number | bigint | string | Date>(
  bound: Bound,
): Nav<'comparison', Bound> {
  return comparison('predLte', bound, (value) => value <= bound);
}

/**
 * Keeps the value only if it is greater than or equal to `bound`. Values of another type are
 * skipped: numbers and bigints compare with each other, strings with strings, and Dates with Dates.
 *
 * @example
 * ```ts
 * select([ALL, predGte(2)], [1, 2, 3]); // => [2, 3]
 * ```
 * @see {@link predGt}
 * @group Filters
 */
export function predGte<Bound extends number | bigint | string | Date>(
  bound: Bound,
): Nav<'comparison', Bound> {
  return comparison('predGte', bound, (value) => value >= bound);
}
