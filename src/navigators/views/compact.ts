import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter } from '../../compile/codegen/emitter.js';
import { VALUE } from '../../compile/codegen/generator.js';
import { Form, formOf, isPlainObject } from '../../core/forms.js';
import { itemsOf } from '../../core/items.js';
import { createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Parts } from '../../core/types/parts.js';
import type { InvalidWrite, MayBeEmpty, Place, Problem, Unless } from '../../core/types/place.js';
import type { Walk } from '../../core/types/walk.js';
import { sequenceNav } from '../paths/sequence.js';

/** An error for each place that could become empty but cannot be removed. */
type CheckPrunable<From> =
  From extends Place<infer Read, unknown, false | Parts<unknown>>
    ? (Read extends string | null | undefined ? true : MayBeEmpty<Read>) extends false
      ? never
      : InvalidWrite<
          Problem<'compact would remove a required key once it is empty: make the key optional, or start compact after it'>
        >
    : never;

/**
 * Follows the steps one at a time, and gathers the errors from `CheckPrunable`. They are only added
 * at the end, so that each step is applied to exactly the places that it was checked against.
 */
type Compacted<From, Steps, WriteErrors = never> = Steps extends readonly [
  infer Step,
  ...infer Rest,
]
  ? Compacted<Walk<From, [Step]>, Rest, WriteErrors | CheckPrunable<From>>
  : Unless<Walk<From, Steps>, Walk<From, Steps> | WriteErrors>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    compact: Compacted<From, Arg>;
  }
}

function isEmpty(value: unknown): boolean {
  const form = formOf(value);
  if (form === Form.Object) return isPlainObject(value) && !Reflect.ownKeys(value).length;
  return form !== Form.Other && itemsOf(value, 'compact')[Symbol.iterator]().next().done === true;
}

const emit: Emitter = (generator, _, next) =>
  generator.writing
    ? generator.define('compact', (js) =>
        js.return(code`${pruned}(${generator.call(next, VALUE)})`),
      )
    : next;

const PRUNE: KindWithEmitter<undefined> = {
  name: 'compact',
  select: (value, _, at, context) => context.next(value, at),
  transform(value, _, at, context) {
    // Writing `pruned(context.next(...))` would use more stack at every level of a recursion.
    value = context.next(value, at);
    return pruned(value);
  },
  emitter: __CODEGEN__ && emit,
};

const pruned = (value: unknown): unknown => (isEmpty(value) ? NONE : value);

/**
 * Follows the path. A transform also removes every container along the path that ends up empty,
 * `null` or `undefined`, even if nothing matched. So writing `NONE` removes the match, and then any
 * parents that this leaves empty.
 *
 * @example
 * ```ts
 * const tags: Record<string, string[]> = { a: ['x'], b: ['y'] };
 * setval(['a', compact(ALL)], NONE, tags); // => { b: ['y'] }
 * ```
 * @group Views
 */
export function compact<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ArgumentPlaces<From>, Steps>
): InlineNav<'compact', Steps, From> {
  const prune: unknown = createNav(PRUNE, undefined);
  return sequenceNav((path as readonly unknown[]).flatMap((step) => [prune, step]));
}
