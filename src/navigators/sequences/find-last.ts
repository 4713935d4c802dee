import { code } from '../../compile/codegen/code.js';
import { createNav } from '../../core/navigator.js';
import type { ItemArgumentPlaces } from '../../core/types/check.js';
import type { Items } from '../../core/types/items.js';
import type { Unless } from '../../core/types/place.js';
import type { Passing, PropagateFaults } from '../../core/types/walk.js';
import { work } from '../../core/work.js';
import type { GenericFieldsOnly, GenericFindOnly } from '../../core/types/generic.js';
import type { InlineNav } from '../../core/types/nav.js';
import type * as search from '../../core/types/fields.js';
import { conditionOf } from './fields.js';
import { type Search, type SearchLoop, findEmitter, findKind, predicateFor } from './search.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    findLast: Unless<PropagateFaults<Items<From>>, Passing<Items<From>, Arg>>;
  }
}

const lastIndexOfMatch: Search = (elements, condition, context) => {
  const matches = predicateFor(condition, context);
  const last = elements.length - 1;
  let index = last;
  while (index >= 0 && !matches(elements[index])) index--;
  if (__CODEGEN__) work.visits += last - index;
  return index;
};

const loopBackwards: SearchLoop = (js, body) => {
  const index = js.name('index');
  js.block(code`for (let ${index} = value.length - 1; ${index} >= 0; ${index}--)`, () => {
    body(js.const('item', code`value[${index}]`), index);
  });
};

const kind = /* @__PURE__ */ findKind(
  'findLast',
  lastIndexOfMatch,
  __CODEGEN__ && /* @__PURE__ */ findEmitter(loopBackwards),
);

/**
 * Goes to the last element that has all of these fields, compared with `===`. It works like
 * {@link find}, but searches from the end.
 *
 * @example
 * ```ts
 * const messages = [{ from: 'ann', text: 'Hi' }, { from: 'ann', text: 'Lunch?' }, { from: 'bo', text: 'Yes' }];
 * select([findLast({ from: 'ann' }), 'text'], messages); // => ['Lunch?']
 * ```
 * @see {@link find}, {@link LAST}
 * @group Sequences
 */
export function findLast<From, const Fields = never>(
  fields: search.FieldsParameter<ItemArgumentPlaces<From>, Fields>,
  ...overloadGuard: search.FieldsOnly<Fields>
): InlineNav<'findLast', search.FieldsCondition<Fields>, From>;
/**
 * Goes to the last element that passes a predicate, or in which a path matches something. It works
 * like {@link find}, but searches from the end.
 *
 * @example
 * ```ts
 * setval(findLast((n) => n < 5), NONE, [1, 2, 9]); // => [1, 9]
 * ```
 * @see {@link find}, {@link LAST}
 * @group Sequences
 */
export function findLast<From, const Steps extends readonly unknown[]>(
  ...path: search.SearchSteps<ItemArgumentPlaces<From>, Steps>
): InlineNav<'findLast', Steps, From>;
/** Overload for generic code, where the element type is a type parameter. @hidden */
export function findLast<From, Result, CallTime = 0>(
  test: (element: search.GenericElement<From>) => Result,
  ...overloadGuard: GenericFindOnly<search.GenericElement<From>, Result, CallTime>
): InlineNav<'findLast', search.GenericCondition<search.GenericElement<From>>, From>;
/** Overload for generic code, with an object of fields. @hidden */
export function findLast<From, Names extends keyof search.GenericElement<From>, Fields>(
  fields: Fields & Record<Names, unknown>,
  ...overloadGuard: GenericFieldsOnly<search.GenericElement<From>, Names>
): search.GenericFieldsNav<'findLast', From, Fields>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits every signature
export function findLast(...args: any[]): unknown {
  return createNav(kind, conditionOf('findLast', args));
}
