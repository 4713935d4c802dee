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

/** What has been frozen at every depth, so that a write pays only for what is new. */
const deeplyFrozen = /* @__PURE__ */ new WeakSet();

/** React goes on writing into its elements, and a module into what it exports. */
const isData = (value: object): boolean =>
  isArray(value) || (isPlainData(value) && tagOf(value) !== 'Module');

const isCollection = (value: object): value is ReadonlySet<unknown> =>
  (tagOf(value) === 'Map' || tagOf(value) === 'Set') && Symbol.iterator in value;

/** What a container holds, or `undefined` for any other object. It runs no getter. */
function childrenOf(value: object): unknown[] | undefined {
  if (isCollection(value)) return Array.from(value.values());
  if (!isData(value)) return undefined;
  return ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value as unknown);
}

function throwOnWrite(): never {
  throw new TypeError('This Map or Set is frozen by configure({ freeze: true }). Change a copy.');
}

/** `Object.freeze` does not reach the entries of a Map or Set, so its writers are hidden instead. */
function freeze(container: object): void {
  if (!isCollection(container)) Object.freeze(container);
  else if (isDirectInstance(container)) {
    // Immer freezes one by assigning to the same names.
    const descriptor = { value: throwOnWrite, writable: true, configurable: true };
    for (const method of ['set', 'add', 'delete', 'clear'])
      if (method in container) Reflect.defineProperty(container, method, descriptor);
  }
}

/** A Proxy or a host object may refuse anything. A check for development must not stop a write. */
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
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([value]);
  for (const current of reached) {
    if (!isObject(current) || deeplyFrozen.has(current)) continue;
    // Immer finishes a draft by writing into what holds it.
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
