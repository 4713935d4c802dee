// Prepares a value to be assigned, so that the recipe can go on mutating it at any depth, and that
// reaches neither the old state nor the caller's object.

import { copiesFaithfully, deeper, isBranch } from './branches.js';
import { everyChild, forEachChild, replaceChildren, shallowCopy } from './children.js';
import { isDraft } from './is-draft.js';
import { Reader } from './reader.js';
import { snapshot } from './snapshot.js';

/** What storing needs to know of the edit that it is a part of. */
export interface Surroundings {
  /** Whether a value is stored by reference, unread. */
  isExisting(value: object): boolean;
  /** Whether a new object is the caller's to keep, so that a copy must be stored. */
  isCopiedIn(value: object): boolean;
  /** The draft that is to stand for a value, if there is one. */
  draftFor(value: object): object | undefined;
  assign(target: Reader, key: unknown, value: unknown): void;
}

/** A copy at every depth, for where no draft can be had. It keeps cycles, and holds no draft. */
export function deepCopy(value: object, copies = new Map<object, object>(), depth = 0): object {
  const known = copies.get(value);
  if (known || !isBranch(value)) return known ?? value;
  const copy = shallowCopy(isDraft(value) ? (snapshot(value) as object) : value);
  copies.set(value, copy);
  replaceChildren(copy, (child) => deepCopy(child, copies, deeper(depth)));
  return copy;
}

/** A value without drafts, to be the base of a new draft, and where its drafts are to be put back. */
export class Base {
  readonly value: object;
  hasCycle = false;
  /** The new Maps and Sets in it. */
  readonly collections: object[] = [];
  readonly #around: Surroundings;
  readonly #ancestors: object[] = [];
  /** For each container on the way to a draft: by key, that draft or the next container. */
  #draftsIn: Map<object, Map<unknown, object>> | undefined;

  constructor(value: object, around: Surroundings, mayCopy: boolean) {
    this.#around = around;
    this.value = this.#withoutDrafts(value, mayCopy, true);
  }

  #withoutDrafts(value: object, mayCopy: boolean, mayHoldDrafts: boolean): object {
    const around = this.#around;
    if (around.isExisting(value) || !isBranch(value)) return value;
    this.hasCycle ||= this.#ancestors.includes(value);
    if (this.hasCycle) return value;
    deeper(this.#ancestors.push(value) - 1);
    const isSet = value instanceof Set;
    const copies = mayCopy && around.isCopiedIn(value);
    const takesDrafts = mayHoldDrafts && !isSet && copiesFaithfully(value);
    let changed: Map<unknown, object> | undefined;
    let drafts: Map<unknown, object> | undefined;
    const visit = (child: object, key: unknown): object => {
      const holdsHere = takesDrafts && key !== '__proto__';
      const draft = holdsHere ? around.draftFor(child) : undefined;
      const plain = isDraft(child)
        ? (snapshot(child) as object)
        : this.#withoutDrafts(child, copies && !isSet && !draft, holdsHere && !draft);
      if (draft ?? this.#draftsIn?.has(plain)) (drafts ??= new Map()).set(key, draft ?? plain);
      if (plain !== child && !copies) (changed ??= new Map()).set(child, plain);
      return plain;
    };
    let result = copies ? shallowCopy(value) : value;
    if (copies) replaceChildren(result, visit);
    else forEachChild(value, visit);
    if (changed)
      replaceChildren((result = shallowCopy(value)), (child) => changed?.get(child) ?? child);
    if (result instanceof Map || isSet) this.collections.push(result);
    if (drafts) (this.#draftsIn ??= new Map()).set(result, drafts);
    this.#ancestors.pop();
    return result;
  }

  /** Assigns the drafts through the new one. Planted in a plain object, Immer 11 can lose them. */
  putDraftsBack(draft: object, container = this.value): void {
    for (const [key, child] of this.#draftsIn?.get(container) ?? []) {
      const target = new Reader(draft);
      if (isDraft(child)) this.#around.assign(target, key, child);
      else {
        const inner = target.reach(key);
        if (isDraft(inner)) this.putDraftsBack(inner, child);
      }
    }
  }
}

/** Whether new objects lead from the value into a cycle. `acyclic` remembers those that do not. */
export function leadsToCycle(
  value: object,
  around: Surroundings,
  acyclic: Set<object>,
  ancestors = new Set<object>(),
): boolean {
  if (acyclic.has(value) || around.isExisting(value) || isDraft(value) || !isBranch(value))
    return false;
  if (ancestors.has(value)) return true;
  deeper(ancestors.add(value).size - 1);
  if (!everyChild(value, (child) => !leadsToCycle(child, around, acyclic, ancestors))) return true;
  ancestors.delete(value);
  acyclic.add(value);
  return false;
}
