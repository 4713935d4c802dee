// The two ways to copy a value before it is stored.

import { replaceChildren, setChild, shallowCopy } from '../children.js';
import { deeper } from '../depth.js';
import { isClassInstance, isDraftable } from '../draftable.js';
import { isDraft } from '../internals.js';
import { withoutDrafts } from '../read/snapshot.js';
import type { VersionLog } from '../version-log.js';
import type { NewObject } from './new-objects.js';

/**
 * Copies the new objects that one call stores, so that Immer does not freeze the caller's own. An
 * object that is stored in several places gets one copy.
 */
export class NewObjectCopier {
  readonly #log: VersionLog;
  /** What is stored for each node that is repeated or is not copied. Other nodes need no record. */
  #results: Map<NewObject, object> | undefined;
  #searched: Set<NewObject> | undefined;

  constructor(log: VersionLog) {
    this.#log = log;
  }

  /** Marks an object, and all that it holds, to be stored without copying. */
  keep(node: NewObject): void {
    if (this.#results?.has(node)) return;
    (this.#results ??= new Map()).set(node, node.value);
    for (const child of node.children) this.keep(child.node);
  }

  /**
   * Keeps the objects in a value that a copy cannot stand for: the members of a Set, which are found by
   * identity, and class instances. Call this for every stored value before the first `copy`.
   */
  keepUncopyable(node: NewObject): void {
    if (!node.holdsSpecialObject) return;
    if (node.isRepeated) {
      if (this.#searched?.has(node)) return;
      (this.#searched ??= new Set()).add(node);
    }
    if (isClassInstance(node.value) || this.#log.isMember(node.value)) {
      this.keep(node);
      return;
    }
    for (const child of node.children) {
      if (node.value instanceof Set) this.keep(child.node);
      else this.keepUncopyable(child.node);
    }
  }

  copy(node: NewObject): object {
    const known = this.#results?.get(node);
    if (known) return known;
    const copy = shallowCopy(node.value);
    if (node.isRepeated) (this.#results ??= new Map()).set(node, copy);
    for (const { key, node: child } of node.children) {
      const result = this.copy(child);
      if (result !== child.value) setChild(copy, key, result);
    }
    return copy;
  }
}

/**
 * Copies a value at every depth, frozen parts too. This is the fallback for a value that cannot be
 * given a draft. The copy holds no drafts, and keeps cycles.
 */
export function deepCopy(value: object, copies = new Map<object, object>(), depth = 0): object {
  const known = copies.get(value);
  if (known) return known;
  const plain = isDraft(value) ? (withoutDrafts(value) as object) : value;
  if (!isDraftable(plain)) return plain;
  const copy = shallowCopy(plain);
  copies.set(value, copy);
  replaceChildren(copy, (child) => deepCopy(child, copies, deeper(depth)));
  return copy;
}
