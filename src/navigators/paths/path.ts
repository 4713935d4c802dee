import type { CheckedSteps, Context } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Walk } from '../../core/types/walk.js';
import { namedPath } from './sequence.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    path: Walk<From, Arg>;
  }
}

/**
 * Makes one reusable navigator of several steps. It goes where they go, and `NONE` does what it
 * does at the last one. Its keys are checked where it is used; {@link pathOf} checks them on the
 * spot.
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
  ...steps: CheckedSteps<Context<From>, Steps>
): InlineNav<'path', Steps, From> {
  return namedPath(steps);
}
