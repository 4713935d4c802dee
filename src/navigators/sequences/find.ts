import { createNav } from '../../core/navigator.js';
import type { ItemArgumentPlaces } from '../../core/types/check.js';
import type { Items } from '../../core/types/items.js';
import type { Unless } from '../../core/types/place.js';
import type { Passing, PropagateFaults } from '../../core/types/walk.js';
import type { GenericFieldsOnly, GenericFindOnly } from '../../core/types/generic.js';
import type { InlineNav } from '../../core/types/nav.js';
import type * as search from '../../core/types/fields.js';
import { conditionOf } from './fields.js';
import { findEmitter, findKind, indexOfMatch, loopForwards } from './search.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    find: Unless<PropagateFaults<Items<From>>, Passing<Items<From>, Arg>>;
  }
}

const kind = /* @__PURE__ */ findKind(
  'find',
  indexOfMatch,
  __CODEGEN__ && /* @__PURE__ */ findEmitter(loopForwards),
);

/**
 * Goes to the first element that has all of these fields, compared with `===`. If there is no such
 * element, the path matches nothing. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setval([find({ id: 2 }), 'done'], true, todos); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * setval(find({ id: 1 }), NONE, todos); // => [{ id: 2, done: false }]
 * ```
 * @see {@link findLast}, {@link upsert}, {@link beforeMatch}
 * @group Sequences
 */
export function find<From, const Fields = never>(
  fields: search.FieldsParameter<ItemArgumentPlaces<From>, Fields>,
  ...overloadGuard: search.FieldsOnly<Fields>
): InlineNav<'find', search.FieldsCondition<Fields>, From>;
/**
 * Goes to the first element that passes a predicate, or in which a path matches something. If there
 * is no such element, the path matches nothing. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setval([find((todo) => todo.id > 1), 'done'], true, todos); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * select(find('id', predEq(1)), todos); // => [{ id: 1, done: false }]
 * ```
 * @see {@link findLast}, {@link upsert}, {@link filterer}, {@link at}
 * @group Sequences
 */
export function find<From, const Steps extends readonly unknown[]>(
  ...path: search.SearchSteps<ItemArgumentPlaces<From>, Steps>
): InlineNav<'find', Steps, From>;
/** Overload for generic code, where the element type is a type parameter. @hidden */
export function find<From, Result, CallTime = 0>(
  test: (element: search.GenericElement<From>) => Result,
  ...overloadGuard: GenericFindOnly<search.GenericElement<From>, Result, CallTime>
): InlineNav<'find', search.GenericCondition<search.GenericElement<From>>, From>;
/** Overload for generic code, with an object of fields. @hidden */
export function find<From, Names extends keyof search.GenericElement<From>, Fields>(
  fields: Fields & Record<Names, unknown>,
  ...overloadGuard: GenericFieldsOnly<search.GenericElement<From>, Names>
): search.GenericFieldsNav<'find', From, Fields>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits every signature
export function find(...args: any[]): unknown {
  return createNav(kind, conditionOf('find', args));
}
