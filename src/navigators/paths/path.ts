import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Walk } from '../../core/types/walk.js';
import { namedPath } from './sequence.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    path: Walk<From, Arg>;
  }
}

/**
 * Combines several steps into one reusable navigator. Its keys are type-checked where the path is
 * used. To check them where it is defined, use {@link pathOf}.
 *
 * @example
 * ```ts
 * const titles = path('todos', ALL, 'title');
 * select(titles, { todos: [{ title: 'Write' }] }); // => ['Write']
 * ```
 * @see {@link pathOf}
 * @group Paths
 */
export function path<From, const Steps extends readonly unknown[]>(
  ...steps: CheckedSteps<ArgumentPlaces<From>, Steps>
): InlineNav<'path', Steps, From> {
  return namedPath(steps);
}
