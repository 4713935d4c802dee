import { compose } from '../compile/compose.js';
import type { InlinedKind, Steps } from '../compile/emitter.js';
import { checkSteps } from '../compile/subpaths.js';
import { createNav } from '../core/navigator.js';
import type { CheckedSteps, Context } from '../core/types/check.js';
import type { AnyPath, InlineNav, Nav } from '../core/types/nav.js';
import type { Below, Place } from '../core/types/place.js';
import type { Walk } from '../core/types/walk.js';

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    path: Walk<From, Arg>;
    unchecked: From extends Place ? Below<From, Arg, unknown, true> : From;
  }
}

const PATH: InlinedKind<readonly unknown[]> = {
  name: 'path',
  nested: true,
  select: compose,
  transform: compose,
  emit:
    __CODEGEN__ && (({ emit }, { inner }, next, writing) => emit(inner as Steps, next, writing)),
};

/** Steps in a row as one navigator, for factories that are made of other navigators. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export function inRow<Typed>(steps: readonly unknown[]): Typed {
  return createNav(PATH, steps);
}

/** The same for a user's steps: checked now, and safe from later changes to their arrays. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export function fixedPath<Typed>(steps: readonly unknown[]): Typed {
  checkSteps(steps);
  return inRow(steps.flat(Infinity));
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
 * @group Paths
 */
export function path<From, const Steps extends readonly unknown[]>(
  ...steps: CheckedSteps<Context<From>, Steps>
): InlineNav<'path', Steps, From> {
  return fixedPath(steps);
}

/**
 * Steps that the checker does not follow, such as keys built at run time. It goes where they go,
 * and `NONE` does what it does at the last one. Matches are taken to be `Focus`, and any value may
 * be written.
 *
 * @example
 * ```ts
 * const keys = 'user.age'.split('.');
 * transform(unchecked<number>(keys), (age) => age + 1, { user: { age: 30 } }); // => { user: { age: 31 } }
 * ```
 * @group Paths
 */
export function unchecked<Focus = unknown>(...steps: AnyPath[]): Nav<'unchecked', NoInfer<Focus>> {
  return fixedPath(steps);
}
