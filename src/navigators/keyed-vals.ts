import { Form, formOf, isKeyed } from '../core/forms.js';
import { editItems, itemsOf, visitItems } from '../core/items.js';
import { type Link, createNav } from '../core/navigator.js';
import type { Elements, Pairs } from '../core/types/items.js';
import type { Unwrapped } from '../core/types/keys.js';
import type { Nav } from '../core/types/nav.js';
import type { Collecting, Place, Problem, Unknown } from '../core/types/place.js';
import { editValues, visitValues } from '../core/values.js';

type KeyCollected<Pair> = Pair extends [infer Key, infer At] ? Collecting<At, Key> : Pair;

type PairsOf<At extends Place, Data> = Data extends readonly unknown[]
  ? Elements<At, Data>
  : Pairs<At, Data, Problem<'KEYED_VALS needs an object, Map or array'>>;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    KEYED_VALS: From extends Place
      ? unknown extends From['read']
        ? Collecting<Unknown<From>, unknown>
        : KeyCollected<PairsOf<From, Unwrapped<From['read']>>>
      : From;
  }
}

const name = 'KEYED_VALS';

const link: Link<undefined> = (next, _, collected, writing) => {
  const visit = (value: unknown, key: unknown): unknown => {
    collected.push(key);
    try {
      return next(value);
    } finally {
      collected.pop();
    }
  };
  return (data) => {
    const form = formOf(data);
    if (form < Form.Array || isKeyed(data, form))
      return (writing ? editValues : visitValues)(data, visit, name);
    let index = 0;
    const visitElement = (element: unknown): unknown => visit(element, index++);
    return writing
      ? editItems(data, visitElement, name)
      : visitItems(itemsOf(data, name), visitElement);
  };
};

/**
 * Goes to each value of an object, Map or array, and collects its key or index. Writing `NONE`
 * removes the value.
 *
 * @example
 * ```ts
 * select(KEYED_VALS, ['a', 'b']); // => [[0, 'a'], [1, 'b']]
 * transform(KEYED_VALS, (key, text) => key + text, { a: '!' }); // => { a: 'a!' }
 * ```
 * @group Collections
 */
export const KEYED_VALS: Nav<'KEYED_VALS'> = /* @__PURE__ */ createNav(
  { name, select: link, transform: link },
  undefined,
);
