import { frozenIfConfigured } from '../../compile/settings.js';
import { readOption } from '../../core/arguments.js';
import { requireValue } from '../../core/errors.js';
import { isArray } from '../../core/forms.js';
import { readKey } from '../../core/keys.js';
import type { Leaf } from '../../core/types/keys.js';
import type { Literal } from '../../core/types/nav.js';
import type { Uninferred } from '../../core/types/place.js';
import type { Opaque } from '../../core/types/place.js';
import type { KeyOf } from './pairing.js';
import { Reconciler } from './reuse.js';

/** In a union, `unknown` would hide the other children, as `pageParams` would hide `pages`. */
type WithoutUnknown<Child> = 0 extends 1 & Child ? Child : unknown extends Child ? never : Child;

type Children<Data> = Data extends Leaf
  ? never
  : Data extends
        readonly (infer Child)[] | ReadonlyMap<unknown, infer Child> | ReadonlySet<infer Child>
    ? WithoutUnknown<Child>
    : Data extends object
      ? { [Key in keyof Data]-?: WithoutUnknown<Data[Key]> }[keyof Data]
      : never;

type ElementOf<Data> =
  Data extends ReadonlyMap<unknown, unknown>
    ? never
    : Data extends readonly (infer Element)[] | ReadonlySet<infer Element>
      ? Exclude<Extract<Element, object>, readonly unknown[]>
      : never;

/**
 * The union of the objects in all arrays and Sets of the data. It stops after 10 levels, by which
 * point a recursive type only repeats itself.
 */
type NestedElements<Data, Levels extends 0[] = []> = Levels['length'] extends 10
  ? never
  : [Data] extends [never]
    ? never
    : ElementOf<Data> | NestedElements<Children<Data>, [...Levels, 0]>;

type KeysOfAny<Element> = Element extends unknown ? keyof Element : never;

/**
 * The keys of the rows, if `Data` is an array of objects. `NestedElements` finds these too, but not
 * in a `T[]` whose `T` is a type parameter. There the condition on `Row` stays unresolved, and
 * indexing it with `['is']` makes TypeScript accept the keys of the constraint.
 */
type RowKeys<Data> = Data extends readonly (infer Row)[]
  ? ([ElementOf<Row[]>] extends [never] ? { is: never } : { is: keyof Row })['is']
  : never;

/** Lets the `key` callback read a field that only some members of the union have. */
type WithAllKeys<Element, Key extends PropertyKey = KeysOfAny<Element>> = Element extends unknown
  ? Element & Partial<Record<Exclude<Key, keyof Element>, undefined>>
  : never;

/**
 * The options of {@link reconcile}.
 *
 * @group Types
 */
export interface ReconcileOptions<Data> {
  /**
   * Identifies the objects in arrays and Sets, at every depth. It is a field name, or a callback
   * that returns an object's key. An element whose key is `undefined` is paired by its position.
   */
  readonly key?:
    | (unknown extends Data
        ? PropertyKey | ((element: Record<PropertyKey, unknown>) => unknown)
        : | KeysOfAny<Opaque<NestedElements<Data>>>
          | ((element: WithAllKeys<Opaque<NestedElements<Data>>>) => unknown))
    | RowKeys<Data>
    | undefined;
}

function keyFunction(key: unknown): KeyOf | undefined {
  if (key === undefined) return undefined;
  if (typeof key !== 'function') return (element) => readKey(element, key);
  return (element) => (isArray(element) ? undefined : (key as KeyOf)(element));
}

/**
 * Creates an updater for polled or refetched data. The result equals `fresh`, but reuses every part
 * of the old value that is deeply equal, so only what changed is rendered again. If nothing
 * changed, the result is the old value itself.
 *
 * Plain objects, arrays, Maps and Sets are compared by content, Dates by time, and other values by
 * identity. Order matters in a Map or Set, but not among an object's keys. A value with fields
 * that a copy would lose, such as an array with a `total`, is used as it is. Cyclic data throws.
 *
 * @param fresh - The new value. It is not mutated.
 * @param options - With `key`, an element keeps its reference even if it moves to another position,
 *   or to another page of an infinite query.
 * @returns An updater of the old value, which may be missing.
 * @example
 * ```ts
 * const old = { rows: [{ id: 1, title: 'Write' }] };
 * const next = transform('rows', reconcile([{ id: 0, title: 'Plan' }, { id: 1, title: 'Write' }], { key: 'id' }), old);
 * next.rows[1] === old.rows[0]; // => true
 * reconcile(structuredClone(old))(old) === old; // => true
 * ```
 * @see {@link mergeDeep}
 * @group Updater helpers
 */
export function reconcile<Data extends Literal>(
  fresh: Data,
  options?: ReconcileOptions<Uninferred<Data>>,
): (old: unknown) => Data;
export function reconcile(fresh: unknown, options?: unknown): unknown {
  requireValue('reconcile', arguments.length > 0);
  const types = ['string', 'number', 'symbol', 'function'];
  const keyOf = keyFunction(readOption('reconcile', options, 'key', types));
  return (old: unknown) =>
    frozenIfConfigured(new Reconciler(frozenIfConfigured(old), keyOf).reuse(old, fresh, 0));
}
