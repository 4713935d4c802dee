// Equivalents of Clojure's `get-in`, `assoc-in` and related functions. They loop over the keys
// without using either engine, so they need no cache and have no depth limit.

import { frozenIfConfigured } from '../compile/settings.js';
import { fail, requireFunction, requireValue } from '../core/errors.js';
import { is, isArray } from '../core/forms.js';
import { elementsOf } from '../core/items.js';
import { readKey, readPresent, writeKey } from '../core/keys.js';
import { NONE } from '../core/none.js';
import { settleRoot } from '../core/root.js';
import type { AdviceFor, AtKey, AtKeys } from '../core/types/keys.js';
import type { Literal } from '../core/types/nav.js';
import type { Fault, Opaque, Reads, Root } from '../core/types/place.js';
import type {
  IsRemovable,
  ValueParameter,
  CallbackParameter,
  CheckWritable,
  WritableAt,
} from '../core/types/results.js';

/**
 * The type that the keys must have. Valid keys are kept as they are. The first invalid key is
 * replaced by the keys that exist at that point, so the compile error lists them.
 */
type CheckedKeys<From, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? [Extract<AtKey<From, Key>, Fault>] extends [never]
    ? readonly [Key, ...CheckedKeys<AtKey<From, Key>, Rest>]
    : readonly [AdviceFor<Key, Reads<From>>, ...unknown[]]
  : Keys & readonly unknown[];

/**
 * If the argument is not an array, TypeScript infers the constraint of `Keys`. The message then shows
 * in the error.
 */
type KeyPath<Data, Keys> = [Keys] extends [CheckedKeys<Root<Data>, Keys>]
  ? unknown[] extends Keys
    ? Keys | 'The data comes first, and then an array of keys'
    : Keys
  : CheckedKeys<Root<Data>, Keys>;

/**
 * The place that the keys lead to. It is unknown if the number of keys is only known at run time.
 */
type PlaceAtKeys<
  Data,
  Keys extends readonly unknown[],
  Absent = undefined,
> = number extends Keys['length'] ? Root<unknown> : Opaque<AtKeys<Root<Data>, Keys, Absent>>;

function requireKeys(name: string, keys: unknown): readonly unknown[] {
  return isArray(keys)
    ? elementsOf(keys)
    : fail('INVALID_ARGUMENT', name, 'an array of keys', keys, 'Wrap the key in an array');
}

function editIn(
  name: string,
  data: unknown,
  keys: unknown,
  edit: (value: unknown) => unknown,
): unknown {
  const steps = requireKeys(name, keys);
  const values = [frozenIfConfigured(data)];
  for (const key of steps) values.push(readKey(values.at(-1), key));
  let edited = edit(values.at(-1));
  for (let level = steps.length; level > 0; level--) {
    if (is(values[level], edited)) return data;
    edited = writeKey(values[level - 1], steps[level - 1], edited);
  }
  return frozenIfConfigured(settleRoot(data, edited));
}

/**
 * Returns the nested value at a list of keys, or `notFound` if one of the keys is absent. A stored
 * `null`, `false` or `undefined` counts as found.
 *
 * @returns The value, or `undefined` if a key is absent.
 * @example
 * ```ts
 * const stock: Record<string, Record<string, number>> = { fruit: { pears: 0 } };
 * getIn(stock, ['fruit', 'pears'], -1); // => 0
 * getIn(stock, ['nuts', 'pecans'], -1); // => -1
 * ```
 * @see {@link assocIn}
 * @group Clojure's family
 */
export function getIn<Data, const Keys extends readonly unknown[]>(
  data: Data,
  keys: KeyPath<Data, Keys>,
): Reads<PlaceAtKeys<Data, Keys>>;
/** With a fallback, which is returned if a key is absent. */
export function getIn<Data, const Keys extends readonly unknown[], NotFound>(
  data: Data,
  keys: KeyPath<Data, Keys>,
  notFound: NotFound,
): Reads<PlaceAtKeys<Data, Keys, never>> | NotFound;
export function getIn(data: unknown, keys: unknown, notFound?: unknown): unknown {
  for (const key of requireKeys('getIn', keys)) {
    const value = readKey(data, key);
    if (value === undefined && readPresent(data, key) === NONE) return notFound;
    data = value;
  }
  return data;
}

/**
 * Returns the data with a value stored at a list of keys. Missing parents are created as plain
 * objects.
 *
 * @param value - The value to store.
 * @returns The new data, or the same reference if nothing changed.
 * @example
 * ```ts
 * const stock: Record<string, Record<string, number>> = {};
 * assocIn(stock, ['fruit', 'pears'], 3); // => { fruit: { pears: 3 } }
 * ```
 * @see {@link getIn}, {@link updateIn}, {@link dissocIn}
 * @group Clojure's family
 */
export function assocIn<
  Data,
  const Keys extends readonly unknown[],
  Value extends Literal = Literal,
>(
  data: Data,
  keys: KeyPath<Data, Keys> &
    (0 extends 1 & Value ? CheckWritable<PlaceAtKeys<Data, Keys>, Keys> : unknown),
  value: ValueParameter<WritableAt<PlaceAtKeys<Data, Keys>>, Value>,
): Data;
export function assocIn(data: unknown, keys: unknown, value: unknown): unknown {
  requireValue('assocIn', arguments.length > 2);
  return editIn('assocIn', data, keys, () => value);
}

/**
 * Returns the data with the value at a list of keys replaced by `fn(value, ...args)`. Missing
 * parents are created as plain objects.
 *
 * @param fn - Receives the value, or `undefined` if it is absent, and returns the new value.
 * @param args - Further arguments for `fn`.
 * @returns The new data, or the same reference if nothing changed.
 * @example
 * ```ts
 * updateIn({ a: { n: 1 } }, ['a', 'n'], (n, extra) => n + extra, 10); // => { a: { n: 11 } }
 * ```
 * @see {@link assocIn}
 * @group Clojure's family
 */
export function updateIn<
  Data,
  const Keys extends readonly unknown[],
  Args extends unknown[],
  Fn = unknown,
>(
  data: Data,
  keys: KeyPath<Data, Keys>,
  fn: CallbackParameter<
    (value: Reads<PlaceAtKeys<Data, Keys>>, ...args: Args) => WritableAt<PlaceAtKeys<Data, Keys>>,
    Fn,
    PlaceAtKeys<Data, Keys>
  >,
  ...args: Args
): Data;
export function updateIn(data: unknown, keys: unknown, fn: unknown, ...args: unknown[]): unknown {
  const update = requireFunction('updateIn', fn, 'assocIn');
  return editIn('updateIn', data, keys, (value) => update(value, ...args));
}

/**
 * Returns the data without the value at a list of keys. Parents that become empty are kept.
 *
 * @returns The new data, or the same reference if nothing changed.
 * @example
 * ```ts
 * const stock: Record<string, Record<string, number>> = { fruit: { pears: 3 } };
 * dissocIn(stock, ['fruit', 'pears']); // => { fruit: {} }
 * ```
 * @see {@link assocIn}
 * @group Clojure's family
 */
export function dissocIn<Data, const Keys extends readonly unknown[]>(
  data: Data,
  keys: IsRemovable<PlaceAtKeys<Data, Keys>> extends true
    ? KeyPath<Data, Keys>
    : Keys extends readonly []
      ? Keys
      : 'A required key cannot be removed: make the key optional, or use assocIn',
): Data;
export function dissocIn(data: unknown, keys: unknown): unknown {
  return requireKeys('dissocIn', keys).length ? editIn('dissocIn', data, keys, () => NONE) : data;
}
