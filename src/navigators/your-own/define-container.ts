import { fail, requireFunction } from '../../core/errors.js';
import { type Adapter, CONTAINER, type Entry, is } from '../../core/forms.js';
import { failIndex, toArrayIndex } from '../../core/indices.js';
import { NONE } from '../../core/none.js';

/**
 * Describes how to read and copy a container that stores values by key, like a Map. The methods
 * must not mutate the container.
 *
 * @group Your own
 */
export interface KeyedProtocol<Container, Key = unknown, Value = unknown> {
  /** Returns the keys that steps such as `ALL` and `MAP_VALS` visit, in order. */
  keys(container: Container): Iterable<Key>;
  /** Returns whether the key exists. It may accept keys that `keys` does not list. */
  has(container: Container, key: Key): boolean;
  /** Returns the value for a key. It is only called for a key that exists. */
  get(container: Container, key: Key): Value;
  /** Returns a copy of the container with `key` set to `value`. */
  set(container: Container, key: Key, value: Value): Container;
  /** Returns a copy of the container without `key`. It is only called for a key that exists. */
  remove(container: Container, key: Key): Container;
}

/**
 * Describes how to read and copy a container that stores values by index, like an array. The
 * methods must not mutate the container.
 *
 * @group Your own
 */
export interface IndexedProtocol<Container, Value = unknown> {
  /** Returns the number of values. */
  size(container: Container): number;
  /** Returns the value at `index`, which is always in range. */
  get(container: Container, index: number): Value;
  /** Returns a copy with `value` at `index`. If `index` equals the size, it must append. */
  set(container: Container, index: number, value: Value): Container;
  /** Returns a copy without the value at `index`, which is in range. Later values shift down. */
  remove(container: Container, index: number): Container;
}

/** A class, or a factory function with a `prototype`, like those of Immutable.js. */
type Class<Instance> = (abstract new (...args: never) => Instance) | ((...args: never) => Instance);

function keyedAdapter(protocol: KeyedProtocol<unknown>): Adapter {
  const read: Adapter['read'] = (data, key, absent) =>
    protocol.has(data, key) ? protocol.get(data, key) : absent;
  return {
    keyed: true,
    read,
    write(data, key, value) {
      if (value !== NONE) return protocol.set(data, key, value);
      return protocol.has(data, key) ? protocol.remove(data, key) : data;
    },
    items: (data) => Array.from(protocol.keys(data), (key) => [key, protocol.get(data, key)]),
    rebuild(data, items) {
      const entries = new Map(items as Entry[]);
      const listed = new Set(protocol.keys(data));
      let result = data;
      for (const key of listed) if (!entries.has(key)) result = protocol.remove(result, key);
      for (const [key, value] of entries) {
        if (!listed.has(key) || !is(read(data, key, NONE), value))
          result = protocol.set(result, key, value);
      }
      return result;
    },
  };
}

function indexedAdapter(protocol: IndexedProtocol<unknown>): Adapter {
  const read: Adapter['read'] = (data, key, absent) =>
    toArrayIndex(key) < protocol.size(data) ? protocol.get(data, toArrayIndex(key)) : absent;
  return {
    keyed: false,
    read,
    write(data, key, value) {
      const [index, size] = [toArrayIndex(key), protocol.size(data)];
      if (value === NONE) return index < size ? protocol.remove(data, index) : data;
      if (index > size) failIndex('Writing to a container', size, key);
      return protocol.set(data, index, value);
    },
    items: (data) =>
      Array.from({ length: protocol.size(data) }, (_, index) => protocol.get(data, index)),
    rebuild(data, items) {
      let result = data;
      for (let size = protocol.size(data); size > items.length;)
        result = protocol.remove(result, --size);
      items.forEach((item, index) => {
        if (!is(read(data, index, NONE), item)) result = protocol.set(result, index, item);
      });
      return result;
    },
  };
}

/**
 * Lets paths navigate into instances of a class and its subclasses. They are treated like a Map if
 * the protocol has `keys`, and like an array if it has `size`. To describe the contents to
 * TypeScript, see {@link ContainerOf}.
 *
 * @example
 * ```ts
 * class Stack {
 *   declare readonly '~container': number[];
 *   constructor(readonly items: number[]) {}
 * }
 * defineContainer(Stack, {
 *   size: (stack) => stack.items.length,
 *   get: (stack, index) => stack.items[index],
 *   set: (stack, index, value) => new Stack(setval(index, Number(value), stack.items)),
 *   remove: (stack, index) => new Stack(setval(index, NONE, stack.items)),
 * });
 * transform(ALL, (n) => n + 1, new Stack([1, 2])); // => new Stack([2, 3])
 * ```
 * @see {@link defineNav}
 * @group Your own
 */
export function defineContainer<Container, Key = unknown, Value = unknown>(
  type: Class<Container>,
  protocol: KeyedProtocol<Container, Key, Value>,
): void;
/** Registers an array-like container. */
export function defineContainer<Container, Value = unknown>(
  type: Class<Container>,
  protocol: IndexedProtocol<Container, Value>,
): void;
export function defineContainer(
  type: unknown,
  protocol: KeyedProtocol<unknown> | IndexedProtocol<unknown>,
): void {
  const prototype: unknown = requireFunction('defineContainer', type).prototype;
  const isOwnClass =
    prototype instanceof Object &&
    prototype.constructor !== Object &&
    type !== Array &&
    !(prototype instanceof Array) &&
    type !== Map &&
    type !== Set;
  const methods = Object(protocol) as Record<string, unknown>;
  for (const method of [
    ...('size' in methods ? ['size'] : ['keys', 'has']),
    'get',
    'set',
    'remove',
  ]) {
    requireFunction(`The ${method} of defineContainer`, methods[method]);
  }
  const value = 'size' in protocol ? indexedAdapter(protocol) : keyedAdapter(protocol);
  if (!isOwnClass || !Reflect.defineProperty(prototype, CONTAINER, { value, configurable: true })) {
    fail(
      'INVALID_ARGUMENT',
      'defineContainer',
      'a class that is not frozen, nor Object, Array, Map or Set',
      type,
      'Those four need no set-up',
    );
  }
}
