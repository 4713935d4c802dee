// The present value of a draft, as plain data. Immer's own `current` is not enough: it reads only the
// drafts of its own build, and before 11.2 it copies the unchanged parts of an unfrozen state.

import { sameElements } from '../../../core/copies.js';
import { Form, isObject } from '../../../core/forms.js';
import { childAt, everyChild, listKeys, replaceChildren, shallowCopy } from '../children.js';
import { deeper } from '../depth.js';
import { DraftReader } from '../draft-reader.js';
import { isUnfrozenDraftable } from '../draftable.js';
import { recordFrozenMap } from '../frozen-maps.js';
import { type DraftInternals, internalsOf, isDraft } from '../internals.js';

/** A Set's members, or any other container's keys and children in turn. */
const flatEntriesOf = (container: object): unknown[] =>
  container instanceof Set
    ? Array.from(container as Set<unknown>)
    : listKeys(container).flatMap((key) => [key, childAt(container, key)]);

const haveSameEntries = (left: object, right: object): boolean =>
  listKeys(left).length === listKeys(right).length &&
  sameElements(flatEntriesOf(left), flatEntriesOf(right));

/**
 * Immer's array methods shift the elements of the base without drafting them. Such an element looks like
 * an assigned object, but Immer drafts it when it is read.
 */
const isShiftedElement = (array: DraftReader, index: unknown, child: object): boolean =>
  array.form === Form.Array &&
  !isDraft(child) &&
  isUnfrozenDraftable(child) &&
  isDraft(array.read(index));

/** The unfrozen objects in a value, or `undefined` if there is a draft among them. */
function draftFreeObjectsIn(value: object): Set<object> | undefined {
  const objects = new Set([value]);
  const isNotDraft = (child: object): boolean => {
    if (isDraft(child)) return false;
    if (isUnfrozenDraftable(child)) objects.add(child);
    return true;
  };
  // A Set's iterator also visits the members that are added during the loop.
  for (const object of objects) if (!everyChild(object, isNotDraft)) return undefined;
  return objects;
}

/** Takes the snapshots of one bridge call, and remembers what each part stands for. */
export class Snapshot {
  /** The copy that was made for a modified draft, or for an assigned object that holds drafts. */
  #copies: Map<object, object> | undefined;
  #copySet: Set<object> | undefined;
  /** The unfrozen objects that the recipe has assigned, by their snapshots. */
  #assigned: Map<object, object> | undefined;
  /** In a nested recipe, the base may hold drafts of the outer recipe. This takes their snapshots. */
  #outer: Snapshot | undefined;

  /** The snapshot of a draft, or of an object that the recipe has assigned. */
  of(value: object, depth = 0): object {
    return (
      this.#copies?.get(value) ??
      (isDraft(value) ? this.#ofDraft(value, depth) : this.#ofAssigned(value, depth))
    );
  }

  /** The snapshot of a child that `peek` has returned. */
  ofChild(parent: DraftReader, key: unknown, child: object): object {
    const { internals } = parent;
    if (!internals) return this.of(child);
    const isFromBase =
      internals.contents === internals.base ||
      child === childAt(internals.base, key) ||
      isShiftedElement(parent, key, child);
    return isFromBase ? this.#ofBase(child, internals, 0) : this.of(child);
  }

  #ofDraft(draft: object, depth: number): object {
    const reader = new DraftReader(draft);
    const { internals } = reader;
    if (internals?.isModified === false) return this.#ofBase(internals.base, internals, depth);
    const copy = this.#startCopy(draft, reader.plainContents());
    if (!internals) {
      replaceChildren(copy, (child) => this.of(child, deeper(depth)));
      return copy;
    }

    const { base } = internals;
    const isBaseFrozen = Object.isFrozen(base);
    if (isBaseFrozen && base instanceof Map) recordFrozenMap(base);
    let changedChildren = 0;
    replaceChildren(copy, (child, key) => {
      const original = childAt(base, key);
      if (child === original && isBaseFrozen) return child;
      const present =
        child === original || isShiftedElement(reader, key, child)
          ? this.#ofBase(child, internals, deeper(depth))
          : this.of(child, deeper(depth));
      if (present !== original) changedChildren++;
      return present;
    });
    // If the recipe's writes cancel out, the base is the snapshot. A Set has no keys to count changes by.
    const mayBeUnchanged = (changedChildren === 0 || copy instanceof Set) && !isDraft(base);
    if (!mayBeUnchanged || !haveSameEntries(base, copy)) return copy;
    this.#copies?.set(draft, base);
    return base;
  }

  /** The old state is searched for drafts only in a nested recipe, because the search reads all of it. */
  #ofBase(value: object, internals: DraftInternals, depth: number): object {
    if (!isDraft(value) && !internals.isNested) return value;
    return (this.#outer ??= new Snapshot()).of(value, depth);
  }

  #ofAssigned(value: object, depth: number): object {
    if (!isUnfrozenDraftable(value)) return value;
    const assigned = (this.#assigned ??= new Map<object, object>());
    const objects = draftFreeObjectsIn(value);
    if (objects) {
      for (const object of objects) assigned.set(object, object);
      return value;
    }
    const copy = this.#startCopy(value, value);
    assigned.set(copy, value);
    replaceChildren(copy, (child) => this.of(child, deeper(depth)));
    return copy;
  }

  /** The copy is remembered before it is filled, so that a cycle ends at it. */
  #startCopy(source: object, contents: object): object {
    const copy = shallowCopy(contents);
    (this.#copies ??= new Map()).set(source, copy);
    (this.#copySet ??= new Set()).add(copy);
    return copy;
  }

  /** Whether this snapshot made the object, as the copy of a draft or of an assigned object. */
  isCopy(value: object): boolean {
    return this.#copySet?.has(value) === true || this.#outer?.isCopy(value) === true;
  }

  get hasAssignedObjects(): boolean {
    return this.#assigned !== undefined;
  }

  /** Whether the recipe has assigned this unfrozen object. */
  isAssigned(object: object): boolean {
    return this.assignedObjectFor(this.#copies?.get(object) ?? object) === object;
  }

  /** The object that the recipe has assigned, if the value is its snapshot. */
  assignedObjectFor(value: object): object | undefined {
    return this.#assigned?.get(value);
  }

  /** What the updater saw in place of a child. Writes since the snapshot do not change the answer. */
  seenFor(child: unknown): unknown {
    if (!isObject(child)) return child;
    const copy = this.#copies?.get(child);
    if (copy) return copy;
    const original = (isDraft(child) ? internalsOf(child)?.base : undefined) ?? child;
    return this.#outer ? this.#outer.seenFor(original) : original;
  }
}

/** The value with plain data in place of each draft. It shares every part that has not changed. */
export const withoutDrafts = (value: object): unknown => new Snapshot().of(value);

/** The snapshot of a draft. Any other value is returned without being searched. */
export const undrafted = (data: unknown): unknown => (isDraft(data) ? withoutDrafts(data) : data);
