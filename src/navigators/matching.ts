import { type P, isMatching } from 'ts-pattern';
import { createNav } from '../core/navigator.js';
import { FILTER } from '../core/steps.js';
import type { Nav } from '../core/types/nav.js';
import type { Place, Problem, Reading, Reads } from '../core/types/place.js';

type Matches<From, Pattern> = From extends Place
  ? Reading<From, P.narrow<From['read'], Pattern>>
  : From;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    matching: [Reads<From>] extends [never]
      ? From
      : [Reads<Matches<From, Arg>>] extends [never]
        ? Problem<'This pattern can never match the value here'>
        : Matches<From, Arg>;
  }
}

/**
 * Stays if the value matches a [ts-pattern](https://github.com/gvergnaud/ts-pattern) pattern, and
 * narrows its type. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * import { P } from 'ts-pattern';
 *
 * const orders = [{ id: 1, total: 5 }, { id: 2, total: 50 }];
 * select([ALL, matching({ total: P.number.gt(10) }), 'id'], orders); // => [2]
 * ```
 * @group Filters
 */
export function matching<const Pattern>(pattern: Pattern): Nav<'matching', Pattern> {
  return createNav(FILTER, isMatching(pattern as P.Pattern<unknown>));
}
