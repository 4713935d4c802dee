import { Form, formOf, isPlainObject } from '../core/forms.js';
import { itemsOf } from '../core/items.js';
import { type Kind, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { CheckedSteps, Context } from '../core/types/check.js';
import type { InlineNav } from '../core/types/nav.js';
import type { Barred, MayBeEmpty, Place, Problem } from '../core/types/place.js';
import type { Walk } from '../core/types/walk.js';
import { inRow } from './path.js';

type Prunable<From> =
  From extends Place<infer Read, unknown, false>
    ? (Read extends string | null | undefined ? true : MayBeEmpty<Read>) extends false
      ? From
      : From | Barred<Problem<'compact would remove a required key once it is empty'>>
    : From;

type Compacted<From, Steps> = Steps extends readonly [infer Step, ...infer Rest]
  ? Compacted<Walk<Prunable<From>, [Step]>, Rest>
  : Walk<From, Steps>;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    compact: Compacted<From, Arg>;
  }
}

function isEmpty(value: unknown): boolean {
  const form = formOf(value);
  if (form === Form.Object) return isPlainObject(value) && !Reflect.ownKeys(value).length;
  return form !== Form.Other && itemsOf(value, 'compact')[Symbol.iterator]().next().done === true;
}

const PRUNE: Kind<undefined> = {
  name: 'compact',
  select: (next) => next,
  transform: (next) => (value) => {
    const edited = next(value);
    return isEmpty(edited) ? NONE : edited;
  },
};

/**
 * Goes along the path, and in a transform removes each container on the way that ends up empty or
 * nullish, even if nothing matched. So writing `NONE` removes the match, then its empty parents.
 *
 * @example
 * ```ts
 * const tags: Record<string, string[]> = { a: ['x'], b: ['y'] };
 * setval(['a', compact(ALL)], NONE, tags); // => { b: ['y'] }
 * ```
 * @group Views
 */
export function compact<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Context<From>, Steps>
): InlineNav<'compact', Steps, From> {
  const prune: unknown = createNav(PRUNE, undefined);
  return inRow((path as readonly unknown[]).flatMap((step) => [prune, step]));
}
