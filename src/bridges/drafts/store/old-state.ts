// Tells a part of the old state from a new object. That is easy in a frozen state. An unfrozen state
// has to be searched.

import { forEachChild } from '../children.js';
import type { DraftReader } from '../draft-reader.js';
import { isDraftable } from '../draftable.js';
import { internalsOf, isDraft } from '../internals.js';
import { undrafted } from '../read/snapshot.js';

/** Successive states share most of their objects, so each object is visited once, and not once per recipe. */
const seenInAState = /* @__PURE__ */ new WeakSet();

/** A nested recipe may start from objects that the outer recipe has assigned. Only it may take them as old. */
const seenInANestedState = /* @__PURE__ */ new WeakSet();

export class OldState {
  readonly #seen: WeakSet<object>;
  /** The parts of the state that have not been searched yet. */
  readonly #pending: unknown[];

  constructor({ internals }: DraftReader) {
    this.#seen = internals?.isNested ? seenInANestedState : seenInAState;
    this.#pending = internals ? [internalsOf(internals.root)?.base] : [];
  }

  /**
   * Adds a value that the edit removes from its place. The search stops at frozen objects, so it would
   * miss an unfrozen value below one. Immer 10, for example, does not freeze what a Map holds.
   */
  add(value: object): void {
    this.#pending.push(value);
  }

  /** Whether an unfrozen object is in this state, or was in an earlier one. */
  has(value: object): boolean {
    const pending = this.#pending;
    while (pending.length > 0) {
      const part = pending.pop();
      if (Object.isFrozen(part) || this.#seen.has(part as object)) continue;
      // The base of a nested recipe can hold drafts of the outer recipe.
      if (isDraft(part)) pending.push(undrafted(part));
      else if (isDraftable(part)) {
        this.#seen.add(part);
        forEachChild(part, (child) => void pending.push(child));
      }
    }
    return this.#seen.has(value);
  }
}
