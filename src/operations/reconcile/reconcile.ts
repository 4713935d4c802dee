import { frozenIfConfigured } from '../../compile/settings.js';
import { readOption } from '../../core/arguments.js';
import { requireValue } from '../../core/errors.js';
import { isArray } from '../../core/forms.js';
import { readKey } from '../../core/keys.js';
import type { Leaf } from '../../core/types/keys.js';
import type { Literal } from '../../core/types/nav.js';
import type { KeyOf } from './pairing.js';
import { reuse } from './reuse.js';

type Children<Data> = Data extends Leaf
  ? never
  : Data extends
        readonly (infer Child)[] | ReadonlyMap<unknown, infer Child> | ReadonlySet<infer Child>
    ? Child
    : Data extends object
      ? Data[keyof Data]
      : never;

type ElementOf<Data> =
  Data extends ReadonlyMap<unknown, unknown>
    ? never
    : Data extends readonly (infer Element)[] | ReadonlySet<infer Element>
      ? Exclude<Extract<Element, object>, readonly unknown[]>
      : never;

/** The objects in the arrays and Sets of some data, to a depth at which a recursive type repeats. */
type NestedElements<Data, Levels extends 0[] = []> = Levels['length'] extends 10
  ? never
  : [Data] extends [never]
    ? never
    : ElementOf<Data> | NestedElements<Children<Data>, [...Levels, 0]>;

type KeysOfAny<Element> = Element extends unknown ? keyof Element : never;

/** Lets a function read a field that only some of the rows have. */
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
   * What tells the objects of an array or Set apart, at every depth: the name of a field, or a function
   * of the object. Where that gives `undefined`, an element pairs by its position.
   */
  readonly key?:
    | (unknown extends Data
        ? PropertyKey | ((element: Record<PropertyKey, unknown>) => unknown)
        : | KeysOfAny<NestedElements<Data>>
          | ((element: WithAllKeys<NestedElements<Data>>) => unknown))
    | undefined;
}

function keyFunction(key: unknown): KeyOf | undefined {
  if (key === undefined) return undefined;
  if (typeof key !== 'function') return (element) => readKey(element, key);
  return (element) => (isArray(element) ? undefined : (key as KeyOf)(element));
}

/**
 * Makes an updater for polled or refetched data. Its result equals `fresh`, and reuses each part of the
 * old value that is deeply equal, the whole included, so only what changed is rendered again. Plain
 * objects, arrays, Maps and Sets compare by content, Dates by time, and the rest by identity. The order
 * of a Map or Set counts, and that of an object's keys does not. A cycle throws.
 *
 * @param fresh - The new value. It is not changed.
 * @param options - With `key`, a row keeps its identity when it changes its place.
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
  options?: ReconcileOptions<NoInfer<Data>>,
): (old: unknown) => Data;
export function reconcile(fresh: unknown, options?: unknown): unknown {
  requireValue('reconcile', arguments.length > 0);
  const types = ['string', 'number', 'symbol', 'function'];
  const keyOf = keyFunction(readOption('reconcile', options, 'key', types));
  return (old: unknown) => frozenIfConfigured(reuse(frozenIfConfigured(old), fresh, keyOf, 0));
}
