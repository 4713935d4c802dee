// The drafts that exist already. The recipe may hold any of them, and go on writing to it.

import { isDraftable } from '../draftable.js';
import { childAt, forEachChild } from '../children.js';
import { internalsOf, onlyChildOf } from '../internals.js';
import { isDraft } from '../is-draft.js';
import { DraftReader } from '../draft-reader.js';
import type { Snapshot } from '../read/snapshot.js';

/** Visits the nearest drafts in a draft, or in a value that the recipe has assigned. It makes none. */
export function forEachDraftIn(container: object, visit: (draft: object) => void): void {
  const internals = isDraft(container) ? internalsOf(container) : undefined;
  if (internals && internals.contents === internals.base) {
    const child = onlyChildOf(internals);
    if (child) visit(child);
    return;
  }
  // A Set's iterator also visits what is added on the way.
  const containers = new Set([
    isDraft(container) ? new DraftReader(container).plainContents() : container,
  ]);
  for (const each of containers) {
    forEachChild(each, (child, key) => {
      if (each === internals?.contents && child === childAt(internals.base, key)) return;
      if (isDraft(child)) visit(child);
      else if (!Object.isFrozen(child) && isDraftable(child)) containers.add(child);
    });
  }
}

/** The drafts that can be reached from the root in more than one way. */
export function sharedDrafts(root: object): Set<object> {
  const [seen, shared] = [new Set<object>(), new Set<object>()];
  for (const pending = [root]; pending.length > 0;) {
    forEachDraftIn(pending.pop() as object, (draft) => {
      if (shared.has(draft)) return;
      (seen.has(draft) ? shared : seen).add(draft);
      pending.push(draft);
    });
  }
  return shared;
}

interface Leftover {
  readonly draft: object;
  readonly above: Leftover | undefined;
  /** The draft that it is leaving, if it is a child of that. */
  readonly home: object | undefined;
  use?: 'whole' | 'part';
}

/** The drafts that an edit takes out of their places. Each follows its item, if that turns up elsewhere. */
export class DisplacedDrafts {
  readonly #byValue = new Map<unknown, Leftover[]>();

  constructor(readonly snapshot: Snapshot) {}

  offer(child: object, home: object | undefined, above?: Leftover): void {
    let leftover = above;
    if (isDraft(child)) {
      for (let each = above; each; each = each.above) if (each.draft === child) return;
      const value = this.snapshot.of(child);
      leftover = { draft: child, above, home };
      if (!this.#byValue.get(value)?.push(leftover)) this.#byValue.set(value, [leftover]);
    } else if (Object.isFrozen(child) || !isDraftable(child)) return;
    forEachDraftIn(child, (draft) => this.offer(draft, undefined, leftover));
  }

  has(value: unknown): boolean {
    return this.#byValue.get(value)?.some(isFree) ?? false;
  }

  /** The draft for a value as the updater saw it. With `home`, only a child of that will do. */
  claim(value: unknown, home: object | undefined): object | undefined {
    const found = this.#byValue
      .get(value)
      ?.find((each) => isFree(each) && (!home || each.home === home));
    if (found) found.use = 'whole';
    for (let above = found?.above; above; above = above.above) above.use = 'part';
    return found?.draft;
  }
}

/** A draft is used once, and not beside one that holds it: an edit of either would show in both. */
function isFree(leftover: Leftover): boolean {
  for (let above = leftover.above; above; above = above.above)
    if (above.use === 'whole') return false;
  return !leftover.use;
}
