// Finds the drafts that are in two places, as after `draft.history.push(draft.form)`. A write to such
// a draft shows in both places.
//
// Immer does not record where a draft has been assigned, so we search all drafts of the recipe. In a
// loop, one search for each call would be quadratic. So a result is reused while the recipe has
// assigned no further object. Only Immer 11.1 and later keep that count.

import { sameElements } from '../../../core/copies.js';
import { type DraftReader, forEachLiveChild } from '../draft-reader.js';
import { internalsOf, isDraft } from '../internals.js';

interface Search {
  readonly shared: ReadonlySet<object>;
  /** The objects that the recipe has assigned, with their live children. Immer sees no writes to them. */
  readonly assigned: ReadonlyMap<object, readonly object[]>;
  assignmentCount: number | undefined;
}

/** The latest search in each recipe, by its root draft. */
const latestSearches = /* @__PURE__ */ new WeakMap<object, Search>();

function liveChildrenOf(container: object): object[] {
  const children: object[] = [];
  forEachLiveChild(container, (child) => void children.push(child));
  return children;
}

function search(root: object, assignmentCount: number | undefined): Search {
  const seen = new Set<object>();
  const shared = new Set<object>();
  const assigned = new Map<object, object[]>();
  const pending = [root];
  for (const container of pending) {
    const children = liveChildrenOf(container);
    if (!isDraft(container)) assigned.set(container, children);
    for (const child of children) {
      if (!seen.has(child)) {
        seen.add(child);
        pending.push(child);
      } else if (!shared.has(child)) {
        shared.add(child);
        // An edit copies an assigned object in one place only, so the drafts inside it are shared too.
        if (!isDraft(child)) pending.push(child);
      }
    }
  }
  return { shared, assigned, assignmentCount };
}

/** Whether no draft can have gained a place since the search. */
function isUpToDate(earlier: Search, assignmentCount: number | undefined): boolean {
  if (assignmentCount === undefined || assignmentCount !== earlier.assignmentCount) return false;
  for (const [object, children] of earlier.assigned)
    if (!sameElements(children, liveChildrenOf(object))) return false;
  return true;
}

/** Answers for one bridge call, before it has written anything. */
export class SharedDrafts {
  readonly #target: DraftReader;
  readonly #countAtStart: number | undefined;
  #search: Search | undefined;
  #isSearchFresh = false;

  constructor(target: DraftReader) {
    this.#target = target;
    this.#countAtStart = target.internals?.assignmentCount;
  }

  get #root(): object {
    return this.#target.internals?.root ?? this.#target.draft;
  }

  has(draft: object): boolean {
    const root = this.#root;
    if (internalsOf(root)?.isModified === false) return false;
    if (!this.#search) {
      const earlier = latestSearches.get(root);
      if (earlier && isUpToDate(earlier, this.#countAtStart)) this.#search = earlier;
    }
    // Removals are not counted, so an earlier search can only prove that a draft is not shared.
    if (!this.#search || (!this.#isSearchFresh && this.#search.shared.has(draft))) {
      this.#search = search(root, this.#countAtStart);
      this.#isSearchFresh = true;
      latestSearches.set(root, this.#search);
    }
    return this.#search.shared.has(draft);
  }

  /** Keeps the latest search valid after a call whose own writes gave no draft a second place. */
  ignoreOwnAssignments(): void {
    const count = this.#target.internals?.assignmentCount;
    if (count === this.#countAtStart) return;
    const latest = latestSearches.get(this.#root);
    if (latest && latest.assignmentCount === this.#countAtStart) latest.assignmentCount = count;
  }
}
