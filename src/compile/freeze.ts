// The deep freeze behind `configure({ freeze: true })`.

import { IMMER_STATE, ownKeys } from '../core/copies.js';
import { type Fields, Form, formOf, isArray, isObject, isPlainData } from '../core/forms.js';

/** What has been frozen at every depth, so that a write pays only for what is new. */
const done = /* @__PURE__ */ new WeakSet();

/** React goes on writing into its elements, which are therefore left alone. */
const isData = (value: unknown): value is object => isArray(value) || isPlainData(value);

const isCollection = (value: unknown): value is ReadonlySet<unknown> =>
  formOf(value) === Form.Map || formOf(value) === Form.Set;

function childrenOf(container: object): Iterable<unknown> {
  if (isCollection(container)) return container.values();
  return ownKeys(container).map((key) => (container as Fields)[key]);
}

/** Freezes the plain objects and arrays in a value, those in Maps and Sets too. */
export function freezeDeeply(value: unknown): void {
  const containers = new Set<object>();
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([value]);
  for (const each of reached) {
    if (!isObject(each) || done.has(each)) continue;
    // Immer finishes a draft by writing into what holds it.
    if ((each as Fields)[IMMER_STATE]) return;
    if (!isData(each) && !isCollection(each)) continue;
    containers.add(each);
    for (const child of childrenOf(each)) if (isObject(child)) reached.add(child);
  }
  for (const container of containers)
    done.add(isData(container) ? Object.freeze(container) : container);
}
