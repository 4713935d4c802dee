// Works out every write of an edit before the first is made, so that an error changes nothing. A
// changed child is edited through its own draft where it can be, which keeps Immer's patches small.

import { isArray, isObject } from '../../core/forms.js';
import { Adoption } from './adoption.js';
import type { Change } from './alignment.js';
import { areAlike, deeper, isBranch } from './branches.js';
import { changesBetween } from './diff.js';
import { withoutWrittenDrafts } from './instances.js';
import { isDraft } from './is-draft.js';
import { Leftovers } from './leftovers.js';
import { Reader } from './reader.js';
import type { Edit } from './write.js';

/** Fewer writes than this are cheap, and worth it for the small patches that they give. */
export const MANY_WRITES = 64;

/** Whether an array would take a write for each of its elements, so that one assignment is better. */
const isRewritten = (after: unknown, changes: readonly Change[]): boolean =>
  isArray(after) &&
  changes.length > MANY_WRITES &&
  changes.filter(({ before, after }) => !areAlike(before, after)).length >= after.length;

/** Immer 10 drops `null` and `undefined` from a Set that was edited as a draft. */
const needsNewSet = (value: object): boolean =>
  value instanceof Set && (value.has(null) || value.has(undefined));

class Attempt {
  readonly #edits: Edit[] = [];
  readonly #leftovers = new Leftovers();
  /** The values that are written child by child, each with the old one that it is written into. */
  readonly #entered: Change[] = [];
  readonly #ancestors: unknown[] = [];
  readonly #whole: Set<unknown>;

  /** `whole` holds the values that must not be written child by child. An attempt adds to it. */
  constructor(whole: Set<unknown>) {
    this.#whole = whole;
  }

  /** The edits, or `undefined` if it turns out that a value which was entered must stay whole. */
  plan(edit: Edit): Edit[] | undefined {
    this.#planLevel(edit);
    const entered = this.#entered;
    // An old value that turns up elsewhere is moved as a whole, to keep its identity.
    const old = new Set(entered.map(({ before }) => before));
    if (this.#keepWhole((value) => old.has(value) || this.#leftovers.has(value))) return undefined;
    const adoption = new Adoption(this.#leftovers);
    const edits = this.#edits.map((each) => adopted(each, adoption));
    return this.#keepWhole((value) => adoption.copiedWithCycle(value)) ? undefined : edits;
  }

  #keepWhole(test: (value: unknown) => boolean): boolean {
    const misfits = this.#entered.filter(({ after }) => this.#whole.has(after) || test(after));
    for (const { after } of misfits) this.#whole.add(after);
    return misfits.length > 0;
  }

  #planLevel({ target, changes }: Edit): void {
    const writes: Change[] = [];
    for (const change of changes) if (!this.#enter(target, change)) writes.push(change);
    for (const { before, oldKey } of writes) {
      if (isBranch(before)) this.#leftovers.offer(before, target, oldKey);
    }
    if (writes.length) this.#edits.push({ target, changes: writes });
  }

  /** Plans a change inside the child's own draft, or gives false if the child must be replaced. */
  #enter(holder: Reader, change: Change): boolean {
    const { before, after, oldKey } = change;
    if (!areAlike(before, after) || needsNewSet(after as object)) return false;
    if (this.#ancestors.includes(after)) this.#whole.add(after);
    const changes = !this.#whole.has(after) && changesBetween(before as object, after as object);
    if (!changes) return false;
    if (isRewritten(after, changes) && !holder.isHeld(oldKey)) return false;
    const draft = holder.reach(oldKey);
    if (!isDraft(draft)) return false;
    this.#entered.push(change);
    deeper(this.#ancestors.push(after));
    this.#planLevel({ target: new Reader(draft), changes });
    this.#ancestors.pop();
    return true;
  }
}

function adopted({ target, changes }: Edit, adoption: Adoption): Edit {
  const safe = ({ before, after }: Change): unknown => {
    if (!isObject(after)) return after;
    if (!isDraft(after) && !isBranch(after)) return withoutWrittenDrafts(before, after);
    return adoption.adopt(after, target);
  };
  return { target, changes: changes.map((change) => ({ ...change, after: safe(change) })) };
}

/** The writes that make these changes. The values in `whole` are assigned, and not compared. */
export function planEdits(edit: Edit, whole = new Set<unknown>()): Edit[] {
  let edits: Edit[] | undefined;
  while (!edits) edits = new Attempt(whole).plan(edit);
  return edits;
}
