// Makes values safe to assign into a draft. Immer never drafts an assigned value, so a later
// `draft.x.y = 1` would write into whatever that value shares with the old state. Hence an object
// that has left its old place is represented by its draft, which keeps its identity; and any other
// object, which may be anybody's, by a copy.

import { isDraft } from 'immer';
import { Form, formOf } from '../core/forms.js';
import { readKey } from '../core/keys.js';
import { childrenOf, withChildren } from './children.js';
import { deeper, isBranch } from './diff.js';
import { snapshot } from './snapshot.js';

/** An object that has left its place in the state. */
interface Leftover {
  readonly parent: Leftover | undefined;
  /** Gives what stands for the object in the draft, or `undefined` if that cannot be told. */
  readonly reach: () => unknown;
  /** One draft in two places would make an edit of either show in both. */
  use?: 'whole' | 'part';
}

/**
 * Where in a value drafts may stand. Immer would leave one behind, revoked, under a symbol key (11)
 * or as a member of a new Set (10).
 */
type Drafts = 'anywhere' | 'inside' | 'nowhere';

function once(compute: () => unknown): () => unknown {
  let result: [unknown] | undefined;
  return () => (result ??= [compute()])[0];
}

/** Finds the children of a snapshot in the draft that it was taken of. */
function childFinder(
  container: unknown,
  reach: () => unknown,
): (key: unknown, child: unknown) => unknown {
  if (formOf(container) !== Form.Set) return (key) => readKey(reach(), key);
  const members = once(
    () =>
      new Map(Array.from((reach() ?? []) as Set<unknown>, (member) => [snapshot(member), member])),
  );
  return (_, child) => readKey(members(), child);
}

export class Salvage {
  readonly #leftovers = new Map<unknown, Leftover[]>();
  /** Searching what was removed can wait until something is assigned. */
  readonly #unsearched: [value: unknown, live: unknown][] = [];

  /** Notes that a value is leaving its place, where `live` stands for it. */
  offer(value: unknown, live: unknown): void {
    this.#unsearched.push([value, live]);
  }

  has(value: unknown): boolean {
    for (const [old, live] of this.#unsearched.splice(0))
      this.#search(old, undefined, () => live, new Set());
    return this.#leftovers.has(value);
  }

  /** A value equal to the given one, that later edits of the draft cannot reach through. */
  adopt(value: unknown, drafts: Drafts = 'anywhere', depth = 0): unknown {
    if (!isBranch(value)) return snapshot(value);
    if (isDraft(value))
      return drafts === 'anywhere' ? value : this.adopt(snapshot(value), drafts, depth);
    const live = drafts === 'anywhere' && this.has(value) && this.#claim(value);
    if (live) return live;
    const form = formOf(value);
    const children = childrenOf(value);
    for (const [at, [key, child]] of children.entries()) {
      const isHidden = drafts === 'nowhere' || (form === Form.Object && typeof key === 'symbol');
      const below = isHidden ? 'nowhere' : form === Form.Set ? 'inside' : 'anywhere';
      children[at] = [key, this.adopt(child, below, deeper(depth))];
    }
    return withChildren(value, children);
  }

  #search(
    value: unknown,
    parent: Leftover | undefined,
    reach: () => unknown,
    ancestors: Set<unknown>,
  ): void {
    if (!isBranch(value) || ancestors.has(value)) return;
    const leftover: Leftover = { parent, reach: once(reach) };
    const places = this.#leftovers.get(value);
    if (places) places.push(leftover);
    else this.#leftovers.set(value, [leftover]);
    const findChild = childFinder(value, leftover.reach);
    deeper(ancestors.add(value).size);
    for (const [key, child] of childrenOf(value))
      this.#search(child, leftover, () => findChild(key, child), ancestors);
    ancestors.delete(value);
  }

  #claim(value: unknown): unknown {
    const places = this.#leftovers.get(value) ?? [];
    for (let leftover = places.pop(); leftover; leftover = places.pop()) {
      const ancestors: Leftover[] = [];
      for (let above = leftover.parent; above; above = above.parent) ancestors.push(above);
      if (leftover.use || ancestors.some(({ use }) => use === 'whole')) continue;
      leftover.use = 'whole';
      for (const above of ancestors) above.use = 'part';
      return leftover.reach();
    }
    return undefined;
  }
}
