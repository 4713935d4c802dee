// The deep freeze behind `configure({ freeze: true })`.

import { IMMER_STATE, ownKeys } from '../core/copies.js';
import {
  type Fields,
  isArray,
  isDirectInstance,
  isObject,
  isPlainData,
  tagOf,
} from '../core/forms.js';

/** Containers that are already deeply frozen. Skipping them means a write only visits new data. */
const deeplyFrozen = /* @__PURE__ */ new WeakSet();

/** Excludes React elements and module namespaces, because their owners keep writing to them. */
const isData = (value: object): boolean =>
  isArray(value) || (isPlainData(value) && tagOf(value) !== 'Module');

const isCollection = (value: object): value is ReadonlySet<unknown> =>
  (tagOf(value) === 'Map' || tagOf(value) === 'Set') && Symbol.iterator in value;

/** Returns the values in a container, or `undefined` for any other object. Calls no getters. */
function childrenOf(value: object): unknown[] | undefined {
  if (isCollection(value)) return Array.from(value.values());
  if (!isData(value)) return undefined;
  return ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value as unknown);
}

function throwOnWrite(): never {
  throw new TypeError('This Map or Set is frozen by configure({ freeze: true }). Change a copy.');
}

/**
 * `Object.freeze` does not protect the entries of a Map or Set, so we shadow their mutating methods
 * with a function that throws.
 */
function freeze(container: object): void {
  if (!isCollection(container)) Object.freeze(container);
  else if (isDirectInstance(container)) {
    // These stay writable because Immer freezes a Map or Set by assigning to the same names.
    const descriptor = { value: throwOnWrite, writable: true, configurable: true };
    for (const method of ['set', 'add', 'delete', 'clear'])
      if (method in container) Reflect.defineProperty(container, method, descriptor);
  }
}

/**
 * A Proxy or a host object can throw on any access. Freezing is only a development aid, so such an
 * error must not make the write fail.
 */
function ignoreErrors<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

/** Freezes the plain objects, arrays, Maps and Sets in a value. */
export function freezeDeeply(value: unknown): void {
  const containers = new Set<object>();
  // This Set is also the queue: its iterator visits the values that are added during the loop.
  const reached = new Set([value]);
  for (const current of reached) {
    if (!isObject(current) || deeplyFrozen.has(current)) continue;
    // If the value contains a draft, freeze nothing: to finish a draft, Immer writes to its parent.
    if (ignoreErrors(() => (current as Fields)[IMMER_STATE])) return;
    const children = ignoreErrors(() => childrenOf(current));
    if (!children) continue;
    containers.add(current);
    for (const child of children) if (isObject(child)) reached.add(child);
  }
  for (const container of containers) {
    ignoreErrors(() => freeze(container));
    deeplyFrozen.add(container);
  }
}
