import { withCollected } from '../../compile/interpreter/interpret.js';
import { type Fields, formOf, isIndexed } from '../../core/forms.js';
import { listItems } from '../../core/items.js';
import { type RunContext, type Continuation, type Visit, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { withElements } from '../../core/sequences.js';
import type { Elements, Pairs, Visitable } from '../../core/types/items.js';
import type { Unwrapped } from '../../core/types/keys.js';
import type { Nav, Primitive } from '../../core/types/nav.js';
import type { AddCollected, Place, Problem, UnknownChild } from '../../core/types/place.js';
import { loopOverValues } from '../../core/values.js';
import { appendCollected } from '../collectors/collector.js';

type WithKeyCollected<Pair> = Pair extends [infer Key, infer At] ? AddCollected<At, Key> : Pair;

type KeyedPairs<At extends Place, Data> = Data extends readonly unknown[]
  ? Elements<At, Data>
  : Pairs<At, Data, Problem<'KEYED_VALS needs an object, Map or array'>>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    KEYED_VALS: From extends Place
      ? unknown extends From['read']
        ? AddCollected<UnknownChild<From>, unknown>
        : WithKeyCollected<KeyedPairs<From, Visitable<Unwrapped<From['read']>, Primitive>>>
      : From;
  }
}

const name = 'KEYED_VALS';

/** Wraps the context so that each value's key is collected before the path continues. */
const collectingKeys = (context: RunContext): Continuation => ({
  next: (value, at, key) =>
    withCollected(context, appendCollected(context.collected, key)).next(value, at, key),
});

const visit: Visit<undefined> = (data, _, at, context) => {
  if (!isIndexed(data, formOf(data)))
    return loopOverValues(data, context.writing)(
      data as Fields,
      at,
      collectingKeys(context),
      undefined,
      name,
    );
  const elements = listItems(data, name);
  const kept: unknown[] = [];
  for (let index = 0; index < elements.length; index++) {
    const result = withCollected(context, appendCollected(context.collected, index)).next(
      elements[index],
      at,
      index,
    );
    if (result === NONE) continue;
    if (!context.writing) return result;
    kept.push(result);
  }
  return context.writing ? withElements(data, elements, kept, name) : NONE;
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
 * @see {@link MAP_VALS}, {@link INDEXED_VALS}
 * @group Collections
 */
export const KEYED_VALS: Nav<'KEYED_VALS'> = /* @__PURE__ */ createNav(
  { name, select: visit, transform: visit },
  undefined,
);
