import { requireFunction } from '../../core/errors.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { TypedNav } from '../../core/types/nav.js';

/**
 * What a navigator from `Source` to `Focus` does.
 *
 * @group Your own
 */
export interface NavDefinition<Source, Focus> {
  /** Calls `next` with each match. Once that returns true, stops and returns true. */
  select(value: Source, next: (match: Focus) => boolean): boolean;
  /**
   * Gives the value with each match replaced by what `next` returns, or the very same value if
   * nothing changed. Where `next` returns `NONE`, removes the match, or returns `NONE` to be
   * removed itself.
   */
  transform(value: Source, next: (match: Focus) => Focus | typeof NONE): Source | typeof NONE;
}

const kind: Kind<NavDefinition<unknown, unknown>> = {
  name: 'defineNav',
  select(value, definition, at, context) {
    let result: unknown = NONE;
    // After a stop nothing more is visited, even if the navigator goes on.
    definition.select(value, (match) => {
      if (result === NONE && match !== NONE) result = context.next(match, at);
      return result !== NONE;
    });
    return result;
  },
  transform: (value, definition, at, context) =>
    definition.transform(value, (match) => (match === NONE ? NONE : context.next(match, at))),
};

/**
 * Makes a navigator of your own. It goes where its two methods go, and `NONE` does what its
 * `transform` makes of it.
 *
 * @example
 * ```ts
 * const YEAR = defineNav<Date, number>({
 *   select: (date, next) => next(date.getUTCFullYear()),
 *   transform(date, next) {
 *     const year = next(date.getUTCFullYear());
 *     if (year === NONE) return NONE;
 *     return year === date.getUTCFullYear() ? date : new Date(new Date(date).setUTCFullYear(year));
 *   },
 * });
 * setval([ALL, YEAR], 2000, [new Date(0)]); // => [new Date('2000-01-01')]
 * ```
 * @see {@link defineContainer}, {@link defineCollector}
 * @group Your own
 */
export function defineNav<Source = unknown, Focus = unknown>(
  definition: NavDefinition<Source, Focus>,
): TypedNav<Source, Focus> {
  for (const method of ['select', 'transform']) {
    requireFunction(
      `The ${method} of defineNav`,
      Reflect.get(Object(definition) as object, method),
    );
  }
  return createNav(kind, definition);
}
