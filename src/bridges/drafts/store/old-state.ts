// Tells a part of the old state from a new object. That is easy in a frozen state, but an unfrozen state
// has to be searched.
//
// Successive states share most of their objects. So we remember the objects in a WeakSet, and a later
// search stops at them. But filling a WeakSet takes several times as long as the search, which is wasted
// on data that is edited once. So the first search of a large state collects its objects in an array,
// and only a second search fills the WeakSet.

import { forEachChild } from '../children.js';
import type { DraftReader } from '../draft-reader.js';
import { isDraftable } from '../draftable.js';
import { wasFoundInFrozenMap } from '../frozen-maps.js';
import { internalsOf, isDraft } from '../internals.js';
import { undrafted } from '../read/snapshot.js';

const rememberedObjects = /* @__PURE__ */ new WeakSet();

/** A nested recipe may start from objects that the outer recipe has assigned. Only it may take them as old. */
const rememberedInNestedRecipes = /* @__PURE__ */ new WeakSet();

/** A few objects of each state that has been listed, by which we recognise the state later. */
const samples = /* @__PURE__ */ new WeakSet();

/** One listed object in this many is a sample. A shorter list is remembered at once. */
const SAMPLING_STEP = 64;

/** A list cannot tell that it has an object already, so a cycle would make it grow for ever. */
const MAX_LISTED = 50_000;

/** Each lookup in the list reads all of it, so after this many it is cheaper to remember the objects. */
const MAX_LOOKUPS = 64;

export class OldState {
  readonly #target: DraftReader;
  /** The parts of the state that have not been searched yet. */
  readonly #pending: unknown[] = [];
  /** The objects that have been found, and are not remembered. */
  #listed: object[] = [];
  #lookups = 0;
  #remembered: WeakSet<object> | undefined;

  constructor(target: DraftReader) {
    this.#target = target;
  }

  /**
   * Adds a value that the edit removes from its place. The search stops at frozen objects, so it would
   * miss an unfrozen value below one. Immer 10, for example, does not freeze what a Map holds.
   */
  add(value: object): void {
    this.#pending.push(value);
  }

  /** Whether an unfrozen object is in this state, or is remembered from an earlier one. */
  has(value: object): boolean {
    if (wasFoundInFrozenMap(value)) return true;
    const remembered = this.#remembered ?? this.#start();
    if (this.#pending.length > 0) this.#search(remembered);
    if (this.#listed.length === 0) return remembered.has(value);
    this.#lookups++;
    if (this.#lookups > MAX_LOOKUPS) this.#rememberListed(remembered);
    return remembered.has(value) || this.#listed.includes(value);
  }

  #start(): WeakSet<object> {
    const { internals } = this.#target;
    if (internals) this.#pending.push(internalsOf(internals.root)?.base);
    this.#remembered = internals?.isNested ? rememberedInNestedRecipes : rememberedObjects;
    return this.#remembered;
  }

  #search(remembered: WeakSet<object>): void {
    const pending = this.#pending;
    const addToPending = (child: object): void => void pending.push(child);
    while (pending.length > 0) {
      const part = pending.pop();
      if (Object.isFrozen(part) || remembered.has(part as object)) continue;
      // The base of a nested recipe can hold drafts of the outer recipe.
      if (isDraft(part)) pending.push(undrafted(part));
      else if (isDraftable(part)) {
        this.#listed.push(part);
        if (this.#listed.length + pending.length > MAX_LISTED) this.#rememberListed(remembered);
        forEachChild(part, addToPending);
      }
    }

    const listed = this.#listed;
    if (listed.length < SAMPLING_STEP || listed.some((object) => samples.has(object)))
      this.#rememberListed(remembered);
    else
      for (let at = 0; at < listed.length; at += SAMPLING_STEP) samples.add(listed[at] as object);
  }

  #rememberListed(remembered: WeakSet<object>): void {
    if (this.#listed.length === 0) return;
    for (const object of this.#listed) remembered.add(object);
    this.#listed = [];
  }
}
