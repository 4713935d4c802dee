// The drafts that an edit removes from their places. The recipe may still hold such a draft and write
// to it. So if its value turns up elsewhere in the result, the draft is stored there, and not a new one.

import { forEachLiveChild } from '../draft-reader.js';
import type { EditContext } from '../edit-context.js';
import { isDraft } from '../internals.js';

interface DisplacedDraft {
  readonly draft: object;
  /** The nearest displaced draft that contains this one. */
  readonly ancestor: DisplacedDraft | undefined;
  /** The draft that it is removed from, unless it only leaves as a part of something else. */
  readonly formerParent: object | undefined;
  /** Whether the draft itself has been given a new place, or a draft inside it has. */
  reused?: 'whole' | 'in part';
}

function hasAncestor(entry: DisplacedDraft, test: (ancestor: DisplacedDraft) => boolean): boolean {
  for (let { ancestor } = entry; ancestor; ancestor = ancestor.ancestor)
    if (test(ancestor)) return true;
  return false;
}

export class DisplacedDrafts {
  readonly #context: EditContext;
  /** The drafts, by the value that the updater saw for each. */
  readonly #bySeenValue = new Map<unknown, DisplacedDraft[]>();
  readonly #added = new Set<object>();

  constructor(context: EditContext) {
    this.#context = context;
  }

  /** Adds a removed draft or assigned object, and all drafts inside it. */
  add(removed: object, formerParent: object | undefined, ancestor?: DisplacedDraft): void {
    let entry = ancestor;
    if (isDraft(removed)) {
      entry = { draft: removed, ancestor, formerParent };
      // A draft that leaves two places may take two new ones, but a cycle has to end.
      if (hasAncestor(entry, ({ draft }) => draft === removed)) return;
      const seen = this.#context.run.snapshot.seenFor(removed);
      const others = this.#bySeenValue.get(seen);
      if (others) others.push(entry);
      else this.#bySeenValue.set(seen, [entry]);
    } else {
      if (this.#added.has(removed)) return;
      this.#added.add(removed);
    }
    forEachLiveChild(removed, (child) => this.add(child, undefined, entry));
  }

  get isEmpty(): boolean {
    return this.#bySeenValue.size === 0;
  }

  /** Whether `take` would return a draft for this value. */
  has(seen: unknown): boolean {
    return this.#bySeenValue.get(seen)?.some((entry) => this.#isAvailable(entry, seen)) ?? false;
  }

  /** Takes the draft of a value. With `formerParent`, only a direct child of that draft is taken. */
  take(seen: unknown, formerParent: object | undefined): object | undefined {
    const found = this.#bySeenValue
      .get(seen)
      ?.find(
        (entry) =>
          (!formerParent || entry.formerParent === formerParent) && this.#isAvailable(entry, seen),
      );
    if (!found) return undefined;
    found.reused = 'whole';
    for (let { ancestor } = found; ancestor; ancestor = ancestor.ancestor)
      ancestor.reused = 'in part';
    return found.draft;
  }

  /** A draft must not get a second place by accident, because a later write would show in both. */
  #isAvailable(entry: DisplacedDraft, seen: unknown): boolean {
    if (entry.reused || hasAncestor(entry, ({ reused }) => reused === 'whole')) return false;
    // If the recipe has also stored an ancestor elsewhere, the draft is still in the state.
    const { run, sharedDrafts } = this.#context;
    return run.log.wasMoved(seen) || !hasAncestor(entry, ({ draft }) => sharedDrafts.has(draft));
  }
}
