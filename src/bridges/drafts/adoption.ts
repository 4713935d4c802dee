// Makes values safe to assign into a draft. Immer never drafts an assigned value, so a later
// `draft.x.y = 1` would write into whatever that value shares with the old state. Hence an object
// that has left its old place is represented by its draft, and any other object, which may be
// anybody's, by a copy.

import { Form } from '../../core/forms.js';
import { deeper, isBranch } from './branches.js';
import { replaceChildren, shallowCopy } from './children.js';
import { findsDraftsInCollections } from './internals.js';
import { isDraft } from './is-draft.js';
import type { Leftovers } from './leftovers.js';
import type { Reader } from './reader.js';
import { snapshot } from './snapshot.js';

/**
 * Where in a value drafts may stand. Immer would leave one behind, revoked, under a symbol key (11)
 * or as a member of a new Set (10).
 */
type Drafts = 'anywhere' | 'inside' | 'nowhere';

function draftsBelow(container: object, key: unknown, drafts: Drafts): Drafts {
  if (drafts === 'nowhere') return 'nowhere';
  if (container instanceof Set) return 'inside';
  return typeof key === 'symbol' && !(container instanceof Map) ? 'nowhere' : 'anywhere';
}

export class Adoption {
  readonly #leftovers: Leftovers;
  /** The values being copied, from the outermost in, and their copies. */
  readonly #open: object[] = [];
  readonly #openCopies: object[] = [];
  /** Kept once a cycle has been seen. Until then, an object in two places gets two copies. */
  #copies: Map<unknown, object> | undefined;

  constructor(leftovers: Leftovers) {
    this.#leftovers = leftovers;
  }

  /** Whether the value was copied as a part of something with a cycle. */
  copiedWithCycle(value: unknown): boolean {
    return this.#copies?.has(value) ?? false;
  }

  /** A value equal to the given one, that later edits of the draft cannot reach through. */
  adopt(value: object, into: Reader): unknown {
    const isCollection = into.form === Form.Map || into.form === Form.Set;
    if (!isCollection || findsDraftsInCollections(into.draft))
      return this.#adopt(value, 'anywhere');
    return this.#leftovers.claimFrom(into, value) ?? this.#adopt(value, 'nowhere');
  }

  #adopt(value: object, drafts: Drafts): unknown {
    const mayBeDraft = drafts === 'anywhere';
    if (isDraft(value)) return mayBeDraft ? value : this.#adopt(snapshot(value) as object, drafts);
    if (!isBranch(value)) return value;
    const live = mayBeDraft && this.#leftovers.claim(value);
    return live || (this.#earlierCopy(value) ?? this.#copy(value, drafts));
  }

  #earlierCopy(value: object): object | undefined {
    if (!this.#open.includes(value)) return this.#copies?.get(value);
    this.#copies ??= new Map(this.#open.map((each, at) => [each, this.#openCopies[at] as object]));
    // A frozen cycle is safe as it is, and before 11 the only sort that Immer can finish.
    if (Object.isFrozen(value)) this.#copies.set(value, value);
    return this.#copies.get(value);
  }

  #copy(value: object, drafts: Drafts): object {
    const copy = shallowCopy(value);
    this.#copies?.set(value, copy);
    deeper(this.#open.length);
    this.#open.push(value);
    this.#openCopies.push(copy);
    replaceChildren(copy, (child, key) => this.#adopt(child, draftsBelow(copy, key, drafts)));
    this.#open.pop();
    this.#openCopies.pop();
    return this.#copies?.get(value) ?? copy;
  }
}
