import { createNav } from '../../core/navigator.js';
import type { GenericFieldsOnly, GenericFindOnly } from '../../core/types/generic.js';
import type { InlineNav } from '../../core/types/nav.js';
import type * as search from '../../core/types/fields.js';
import { conditionOf } from './fields.js';
import { type GapsBeside, type GapArgumentPlaces, besideMatchKind } from './beside-match.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    afterMatch: GapsBeside<From, Arg>;
  }
}

const kind = /* @__PURE__ */ besideMatchKind('afterMatch', 'after');

/**
 * Goes to the position after the first element that has all of these fields, compared with `===`.
 * Writing there inserts an element into the array or Set. If no element matches, nothing is
 * inserted. In a select it matches nothing.
 *
 * @example
 * ```ts
 * const rows = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
 * move(find({ id: 'a' }), afterMatch({ id: 'c' }), rows); // => [{ id: 'b' }, { id: 'c' }, { id: 'a' }]
 * ```
 * @see {@link beforeMatch}, {@link find}, {@link move}
 * @group Sequences
 */
export function afterMatch<From, const Fields = never>(
  fields: search.FieldsParameter<GapArgumentPlaces<From>, Fields>,
  ...overloadGuard: search.FieldsOnly<Fields>
): InlineNav<'afterMatch', search.FieldsCondition<Fields>, From>;
/**
 * Goes to the position after the first element that passes a predicate, or in which a path matches
 * something. Writing there inserts an element into the array or Set. If no element matches, nothing
 * is inserted. In a select it matches nothing.
 *
 * @example
 * ```ts
 * setval(afterMatch((n) => n > 4), 4, [1, 5, 9]); // => [1, 5, 4, 9]
 * ```
 * @see {@link beforeMatch}, {@link beforeIndex}
 * @group Sequences
 */
export function afterMatch<From, const Steps extends readonly unknown[]>(
  ...path: search.SearchSteps<GapArgumentPlaces<From>, Steps>
): InlineNav<'afterMatch', Steps, From>;
/** Overload for generic code, where the element type is a type parameter. @hidden */
export function afterMatch<From, Result, CallTime = 0>(
  test: (element: search.GenericElement<From>) => Result,
  ...overloadGuard: GenericFindOnly<search.GenericElement<From>, Result, CallTime>
): InlineNav<'afterMatch', search.GenericCondition<search.GenericElement<From>>, From>;
/** Overload for generic code, with an object of fields. @hidden */
export function afterMatch<From, Names extends keyof search.GenericElement<From>, Fields>(
  fields: Fields & Record<Names, unknown>,
  ...overloadGuard: GenericFieldsOnly<search.GenericElement<From>, Names>
): search.GenericFieldsNav<'afterMatch', From, Fields>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits every signature
export function afterMatch(...args: any[]): unknown {
  return createNav(kind, conditionOf('afterMatch', args));
}
