// The present value of a draft. Immer's own `current` does not do here: it can read only the drafts
// of its own build, and before 11.2 it copies the untouched branches of unfrozen state.

import { sameElements } from '../../../core/copies.js';
import { isObject } from '../../../core/forms.js';
import { deeper, isDraftable } from '../draftable.js';
import { childAt, everyChild, listKeys, replaceChildren, shallowCopy } from '../children.js';
import { isDraft } from '../is-draft.js';
import { DraftReader } from '../draft-reader.js';

/** Whether the recipe's writes came to nothing. */
function isAsItWas(base: object, copy: object): boolean {
  const [old, fresh] = [base, copy].map((container) =>
    container instanceof Set
      ? Array.from(container as Set<unknown>)
      : listKeys(container).flatMap((key) => [key, childAt(container, key)]),
  );
  return sameElements(old ?? [], fresh ?? []);
}

/** Remembers its copies, so that it ends on a cycle. */
export class Snapshot {
  #copies: Map<object, object> | undefined;
  /** The copies that stand for a changed draft, or for an assigned value that holds drafts. */
  made: Set<unknown> | undefined;
  /** The objects that the recipe has assigned, and that hold no draft. */
  assigned: Set<unknown> | undefined;

  of(value: object, depth = 0): object {
    const known = this.#copies?.get(value);
    if (known) return known;
    if (!isDraft(value)) return this.#holdsDraft(value) ? this.#copy(value, value, depth) : value;
    const reader = new DraftReader(value);
    if (!reader.internals) return this.#copy(value, reader.plainContents(), depth);
    const { base, isTouched, contents } = reader.internals;
    // In a recipe inside another, the base is itself a draft, and so may its children be.
    if (isDraft(base)) return isTouched ? this.#copy(value, contents, depth) : this.of(base, depth);
    return isTouched ? this.#copy(value, contents, depth, base) : base;
  }

  /** For a draft's child, as `peek` gave it. What the draft started with needs no snapshot. */
  ofChild({ internals }: DraftReader, key: unknown, child: object): object {
    const base = internals?.base;
    return base && !isDraft(base) && child === childAt(base, key) ? child : this.of(child);
  }

  /** Immer does not look for drafts in what is frozen, so none may be there. */
  #holdsDraft(value: object): boolean {
    if (Object.isFrozen(value) || !isDraftable(value)) return false;
    // A Set's iterator also visits what is added on the way.
    const branches = new Set([value]);
    const isNoDraft = (child: object): boolean => {
      if (isDraft(child)) return false;
      if (!Object.isFrozen(child) && isDraftable(child)) branches.add(child);
      return true;
    };
    for (const branch of branches) if (!everyChild(branch, isNoDraft)) return true;
    for (const branch of branches) (this.assigned ??= new Set()).add(branch);
    return false;
  }

  /** Children that the `base` has too hold no drafts, and are not searched. */
  #copy(value: object, contents: object, depth: number, base?: object): object {
    const copy = shallowCopy(contents);
    (this.#copies ??= new Map()).set(value, copy);
    (this.made ??= new Set()).add(copy);
    let mayBeAsItWas = true as boolean;
    replaceChildren(copy, (child, key) => {
      const old = base && childAt(base, key);
      if (child === old) return child;
      const present = this.of(child, deeper(depth));
      if (present !== old && !(copy instanceof Set)) mayBeAsItWas = false;
      return present;
    });
    const size = (container: object): number => listKeys(container).length;
    if (!base || !mayBeAsItWas || size(base) !== size(copy) || !isAsItWas(base, copy)) return copy;
    this.#copies.set(value, base);
    return base;
  }
}

/** The value with a plain one for each draft in it. It shares whatever has not been changed. */
export const snapshot = (value: unknown): unknown =>
  isObject(value) ? new Snapshot().of(value) : value;

/** The data itself, unless it is a draft. */
export const undrafted = (data: unknown): unknown => (isDraft(data) ? snapshot(data) : data);
