import { code } from '../compile/code.js';
import type { Emitter, InlinedKind, Steps } from '../compile/emitter.js';
import { VALUE, emitTest, unmatched } from '../compile/snippets.js';
import { composeTest } from '../compile/subpaths.js';
import { is, isArray } from '../core/forms.js';
import { editItems, itemsOf } from '../core/items.js';
import { writeKey } from '../core/keys.js';
import { createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { CheckedSteps, ItemsContext } from '../core/types/check.js';
import type { Items } from '../core/types/items.js';
import type { InlineNav } from '../core/types/nav.js';
import type { Unless } from '../core/types/place.js';
import type { Passing } from '../core/types/walk.js';
import { editElement } from './positions.js';

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    find: Unless<Items<From>, Passing<Items<From>, Arg>>;
  }
}

const emit: Emitter = (generator, step, next, writing) => {
  const test = emitTest(generator, step.inner as Steps);
  const found = writing
    ? code`const x=${next(code`o`)};return ${is}(o,x)?v:${writeKey}(v,i,x)`
    : code`return ${next(code`o`)}`;
  return generator.define(
    code`if(!${isArray}(v))return ${generator.fallback(step, next, writing)(VALUE)};for(let i=0;i<v.length;i++){const o=v[i];if(${test(code`o`)}){${found}}}return ${unmatched(writing)}`,
  );
};

const kind: InlinedKind<readonly unknown[]> = {
  name: 'find',
  nested: true,
  select: (next, path, collected) => {
    const test = composeTest(path, collected);
    return (data) => {
      for (const item of itemsOf(data, 'find')) if (test(item)) return next(item);
      return NONE;
    };
  },
  transform: (next, path, collected) => {
    const test = composeTest(path, collected);
    return (data) => {
      if (isArray(data)) {
        for (let index = 0; index < data.length; index++) {
          if (test(data[index])) return editElement(data, index, next);
        }
        return data;
      }
      let found: unknown = false;
      return editItems(
        data,
        (item) => (!found && (found = test(item)) ? next(item) : item),
        'find',
      );
    };
  },
  emit: __CODEGEN__ && emit,
};

/**
 * Goes to the first element in which the path matches something, and looks no further. Writing
 * `NONE` removes that element.
 *
 * @example
 * ```ts
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setval([find((todo) => todo.id === 2), 'done'], true, todos); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * select(find('id', predEq(1)), todos); // => [{ id: 1, done: false }]
 * ```
 * @group Sequences
 */
export function find<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ItemsContext<From>, Steps>
): InlineNav<'find', Steps, From> {
  return createNav(kind, path);
}
