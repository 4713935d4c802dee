import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter } from '../../compile/codegen/emitter.js';
import { identity } from '../../compile/interpreter/subpaths.js';
import { readKey, writeIndex } from '../../core/keys.js';
import { PART, type RunContext, createNav } from '../../core/navigator.js';
import { sequenceOf } from '../../core/sequences.js';
import { storeAtIndex } from '../../core/steps.js';
import type { ItemArgumentPlaces, ListArgumentPlaces } from '../../core/types/check.js';
import type { ArraysAt, Within } from '../../core/types/items.js';
import type { Place, Problem, Reads, Unless } from '../../core/types/place.js';
import type { Passing, PropagateFaults } from '../../core/types/walk.js';
import type { GenericFieldsOnly, GenericFindOnly } from '../../core/types/generic.js';
import type { InlineNav } from '../../core/types/nav.js';
import type * as search from '../../core/types/fields.js';
import { conditionOf } from './fields.js';
import { emitSearch, indexOfMatch, loopForwards } from './search.js';

/**
 * Two places: the element that was found, and a new element, which reads as `undefined` like a
 * missing key of a record.
 */
type UpsertPlaces<Arrays, Steps, Existing> = Arrays extends [
  infer Array extends Place,
  infer Element,
  ...unknown[],
]
  ? | ([Existing] extends [never] ? never : Passing<Within<Array, Element, Element>, Steps>)
    | Within<Array, undefined, Element>
  : Arrays;

/** The places that the arguments are checked against, or the error if the value is not an array. */
type ElementArgumentPlaces<
  From,
  Found = Extract<ArraysAt<ListArgumentPlaces<From>>, Problem<unknown>>,
> = [Found] extends [never] ? ItemArgumentPlaces<From> : Found;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    upsert: Unless<
      PropagateFaults<ArraysAt<From>>,
      UpsertPlaces<ArraysAt<From>, Arg, NonNullable<Reads<From>>>
    >;
  }
}

/** Returns the index of the first match, or the length of the array if nothing matches. */
function upsertIndex(data: unknown, path: readonly unknown[], context: RunContext): number {
  const elements = sequenceOf(data, 'upsert');
  const index = indexOfMatch(elements, path, context);
  return index < 0 ? elements.length : index;
}

const emit: Emitter = (generator, step, next) =>
  generator.define('upsert', (js) => {
    js.returnIf(code`!Array.isArray(value)`, generator.callInterpreter(step, next));
    emitSearch(generator, step, next, loopForwards);
    const added = js.const('added', generator.call(next, code`undefined`));
    js.return(
      generator.writing
        ? code`${added} === undefined ? value : ${writeIndex}(value, value.length, ${added})`
        : added,
    );
  });

const kind: KindWithEmitter<readonly unknown[]> = {
  name: 'upsert',
  innerPath: identity,
  select(data, path, at, context) {
    const index = upsertIndex(data, path, context);
    return context.next(readKey(data, index), at, index);
  },
  transform(data, path, at, context) {
    const index = upsertIndex(data, path, context);
    const element = readKey(data, index);
    // No key is passed to `next`, so that `move` replaces this element instead of shifting it.
    // But a missing array and its element are both `undefined`, so `move` needs `PART` to tell them
    // apart.
    const key = data == null ? PART : undefined;
    return storeAtIndex(data, index, element, context.next(element, at, key));
  },
  emitter: __CODEGEN__ && emit,
};

/**
 * Goes to the first element that has all of these fields, like {@link find}. If there is none, it
 * matches `undefined` at the end of the array. Writing there appends an element, and creates the
 * array if it is missing. The fields are only used to search, and are not added to the new element.
 *
 * @example
 * ```ts
 * const cart = [{ sku: 'tea', qty: 1 }];
 * transform([upsert({ sku: 'jam' }), nilToVal({ sku: 'jam', qty: 0 }), 'qty'], (n) => n + 1, cart); // => [{ sku: 'tea', qty: 1 }, { sku: 'jam', qty: 1 }]
 * ```
 * @see {@link find}, {@link nilToVal}, {@link AFTER_ELEM}
 * @group Sequences
 */
export function upsert<From, const Fields = never>(
  fields: search.FieldsParameter<ElementArgumentPlaces<From>, Fields>,
  ...overloadGuard: search.FieldsOnly<Fields>
): InlineNav<'upsert', search.FieldsCondition<Fields>, From>;
/**
 * Goes to the first element that passes a predicate, or in which a path matches something, like
 * {@link find}. If there is none, it matches `undefined` at the end of the array. Writing there
 * appends an element, and creates the array if it is missing. Writing `NONE` removes the element that
 * was found.
 *
 * @example
 * ```ts
 * setval(upsert((tag) => tag.toLowerCase() === 'new'), 'New', ['sale', 'NEW']); // => ['sale', 'New']
 * ```
 * @see {@link find}, {@link nilToVal}, {@link AFTER_ELEM}
 * @group Sequences
 */
export function upsert<From, const Steps extends readonly unknown[]>(
  ...path: search.SearchSteps<ElementArgumentPlaces<From>, Steps>
): InlineNav<'upsert', Steps, From>;
/** Overload for generic code, where the element type is a type parameter. @hidden */
export function upsert<From, Result, CallTime = 0>(
  test: (element: search.GenericElement<From>) => Result,
  ...overloadGuard: GenericFindOnly<search.GenericElement<From>, Result, CallTime>
): InlineNav<'upsert', search.GenericCondition<search.GenericElement<From>>, From>;
/** Overload for generic code, with an object of fields. @hidden */
export function upsert<From, Names extends keyof search.GenericElement<From>, Fields>(
  fields: Fields & Record<Names, unknown>,
  ...overloadGuard: GenericFieldsOnly<search.GenericElement<From>, Names>
): search.GenericFieldsNav<'upsert', From, Fields>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits every signature
export function upsert(...args: any[]): unknown {
  return createNav(kind, conditionOf('upsert', args));
}
