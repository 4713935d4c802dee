import { createNav } from '../../core/navigator.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Unless } from '../../core/types/place.js';
import type { Passing, Walk } from '../../core/types/walk.js';
import { COND_PATH, type WhereTestFails } from '../branches/cond-path.js';
import { STOP } from './stop.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    selected: Passing<From, Arg>;
    notSelected: Unless<Walk<From, Arg>, WhereTestFails<From, Arg>>;
  }
}

/**
 * Keeps the current value only if the path matches something in it.
 *
 * @example
 * ```ts
 * select([ALL, selected(ALL, (n) => n > 2)], [[1, 2], [2, 3]]); // => [[2, 3]]
 * ```
 * @see {@link notSelected}, {@link pred}
 * @group Filters
 */
export function selected<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ArgumentPlaces<From>, Steps>
): InlineNav<'selected', Steps, From> {
  return createNav(COND_PATH, [path, []]);
}

/**
 * Keeps the current value only if the path matches nothing in it.
 *
 * @example
 * ```ts
 * select([ALL, notSelected(ALL, (n) => n > 2)], [[1, 2], [2, 3]]); // => [[1, 2]]
 * ```
 * @see {@link selected}
 * @group Filters
 */
export function notSelected<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ArgumentPlaces<From>, Steps>
): InlineNav<'notSelected', Steps, From> {
  return createNav(COND_PATH, [path, STOP, [], []]);
}
