// The objects that an edit takes out of their places. One that is written elsewhere is represented
// there by its draft, which keeps its identity and lets the recipe go on editing it.

import { isObject } from '../../core/forms.js';
import { isBranch } from './branches.js';
import { childAt, forEachChild } from './children.js';
import { isDraft } from './is-draft.js';
import { Reader } from './reader.js';

interface Leftover {
  readonly value: object;
  /** The leftover that holds it; or, for what the edit itself takes out, the draft. */
  readonly parent: Leftover | undefined;
  readonly holder: Reader | undefined;
  readonly key: unknown;
  /** Another place that the same object is leaving. */
  readonly twin: Leftover | undefined;
  /** One draft in two places would make an edit of either show in both. */
  use: 'whole' | 'part' | undefined;
  /** Of its own draft, once a child has been taken from it. */
  reader?: Reader;
}

export class Leftovers {
  readonly #byValue = new Map<unknown, Leftover>();
  /** Looking inside can wait until something is asked for that is not found without. */
  readonly #unsearched: Leftover[] = [];
  #isAllFrozen = true;

  /** Notes that a value is leaving a key of a draft. */
  offer(value: object, holder: Reader, key: unknown): void {
    this.#isAllFrozen &&= Object.isFrozen(value);
    this.#add(value, undefined, holder, key);
  }

  has(value: unknown): boolean {
    // What is frozen holds nothing new, and new objects are most of what is asked for.
    if (this.#isAllFrozen && !Object.isFrozen(value)) return false;
    while (!this.#byValue.has(value)) {
      const parent = this.#unsearched.pop();
      if (!parent) return false;
      forEachChild(parent.value, (child, key) => {
        if (isBranch(child)) this.#add(child, parent, undefined, key);
      });
    }
    return true;
  }

  /** What stands for the value in the draft, unless it is no leftover or is in use already. */
  claim(value: unknown): unknown {
    let place = this.has(value) ? this.#byValue.get(value) : undefined;
    while (place && !isFree(place)) place = place.twin;
    return place && this.#take(place);
  }

  /** The same, for a value that only changes its place in one draft. */
  claimFrom(holder: Reader, value: unknown): unknown {
    let place = this.#byValue.get(value);
    while (place && !(place.holder === holder && isFree(place))) place = place.twin;
    return place && this.#take(place);
  }

  #take(place: Leftover): unknown {
    place.use = 'whole';
    for (let above = place.parent; above; above = above.parent) above.use = 'part';
    return standInFor(place);
  }

  #add(
    value: object,
    parent: Leftover | undefined,
    holder: Reader | undefined,
    key: unknown,
  ): void {
    const twin = this.#byValue.get(value);
    const leftover = { value, parent, holder, key, twin, use: undefined };
    this.#byValue.set(value, leftover);
    // Each object is searched once, so a cycle ends.
    if (!twin) this.#unsearched.push(leftover);
  }
}

/** Its draft; or itself, where the recipe had assigned it or what holds it. */
function standInFor({ value, parent, holder, key }: Leftover): unknown {
  if (!parent) return holder?.reach(key);
  if (!parent.reader) {
    const container = standInFor(parent);
    if (!isDraft(container))
      return isObject(container) ? assignedChild(container, key, value) : undefined;
    parent.reader = new Reader(container);
  }
  return parent.reader.reach(key);
}

const assignedChild = (container: object, key: unknown, value: object): unknown =>
  container instanceof Set ? value : childAt(container, key);

function isFree(place: Leftover): boolean {
  for (let above = place.parent; above; above = above.parent) {
    if (above.use === 'whole') return false;
  }
  return !place.use;
}
