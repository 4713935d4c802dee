// Finds an element that has moved to another page. When an infinite query drops its first page, the
// rows of `pages[1].rows` move to `pages[0].rows`, so the list in the same place no longer has them.
//
// Searching all of the old data would be slow, and would confuse rows with other objects that have
// the same id. So we search only the lists at the same path, ignoring indexes: `pages[*].rows`.

import { type AnyMap, type Fields, hasOwn, isObject } from '../../core/forms.js';
import { comparableTypeOf } from './comparable.js';
import type { KeyOf } from './pairing.js';

/** The step from a list to its elements, whatever their indexes. */
export const ANY_ELEMENT = /* @__PURE__ */ Symbol('any element');

function childrenAt(value: unknown, step: unknown): Iterable<unknown> {
  const type = comparableTypeOf(value);
  if (step === ANY_ELEMENT) return type === 'array' || type === 'Set' ? (value as unknown[]) : [];
  if (type === 'Map') return [(value as AnyMap).get(step)];
  const isField = (type === 'object' || type === 'bare') && !isObject(step) && hasOwn(value, step);
  return isField ? [(value as Fields)[step as PropertyKey]] : [];
}

/** The objects of the old data that one sequence of steps leads to. It is built on demand. */
export class OldObjects {
  readonly #objects: ReadonlySet<unknown>;
  #below: Map<unknown, OldObjects> | undefined;
  #byKey: Map<unknown, unknown> | undefined;

  constructor(objects: ReadonlySet<unknown>) {
    this.#objects = objects;
  }

  below(step: unknown): OldObjects {
    const known = this.#below?.get(step);
    if (known) return known;
    const children = new Set<unknown>();
    for (const parent of this.#objects)
      for (const child of childrenAt(parent, step)) if (isObject(child)) children.add(child);
    const created = new OldObjects(children);
    (this.#below ??= new Map()).set(step, created);
    return created;
  }

  has(value: unknown): boolean {
    return this.#objects.has(value);
  }

  /** Returns the first object with this key. */
  withKey(key: unknown, keyOf: KeyOf): unknown {
    this.#byKey ??= new Map(
      [...this.#objects].reverse().map((object) => [keyOf(object as object), object]),
    );
    return this.#byKey.get(key);
  }
}
