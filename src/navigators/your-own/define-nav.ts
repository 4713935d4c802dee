import { requireFunction } from '../../core/errors.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { TypedNav } from '../../core/types/nav.js';

/**
 * The two methods that implement a navigator from `Source` to `Focus`.
 *
 * @group Your own
 */
export interface NavDefinition<Source, Focus> {
  /** Calls `next` with each match. If `next` returns `true`, it must stop and return `true`. */
  select(value: Source, next: (match: Focus) => boolean): boolean;
  /**
   * Returns a copy of the value with each match replaced by the result of `next`. If nothing
   * changed, it must return the same reference. When `next` returns `NONE`, either remove the
   * match, or return `NONE` to remove the whole value.
   */
  transform(value: Source, next: (match: Focus) => Focus | typeof NONE): Source | typeof NONE;
}

const kind: Kind<NavDefinition<unknown, unknown>> = {
  name: 'defineNav',
  select(value, definition, at, context) {
    let result: unknown = NONE;
    // Once the search has stopped, ignore further matches, even if the user's `select` continues.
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
 * Creates a custom navigator from a `select` and a `transform` method. Your `transform` decides
 * what writing `NONE` removes.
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
