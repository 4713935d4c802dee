// Prepares a new value to be the base of a draft: it must hold no draft, since Immer would not look there.

import { type Fields, isArray, isObject } from '../../../core/forms.js';
import { haveSameType, deeper, isDraftable } from '../draftable.js';
import { forEachChild, keysOf, replaceChildren, shallowCopy } from '../children.js';
import { isDraft } from '../is-draft.js';
import type { VersionLog } from '../version-log.js';
import { snapshot } from '../read/snapshot.js';

/** What the edit that stores a value knows of its parts. */
export interface Surroundings {
  readonly lineage: VersionLog;
  /** Whether a draft that the recipe holds may be waiting for a part. */
  readonly hasLeftovers: boolean;
  isAwaited(value: object): boolean;
  isOld(value: object): boolean;
}

/** A copy at every depth, for where no draft can be had. It keeps cycles, and holds no draft. */
export function deepCopy(value: object, copies = new Map<object, object>(), depth = 0): object {
  const known = copies.get(value);
  if (known || !isDraftable(value)) return known ?? value;
  const copy = shallowCopy(isDraft(value) ? (snapshot(value) as object) : value);
  copies.set(value, copy);
  replaceChildren(copy, (child) => deepCopy(child, copies, deeper(depth)));
  return copy;
}

/** The part of an array between the elements at either end that the old one has there too. */
function newRange(
  array: readonly unknown[],
  frozen: readonly unknown[],
): [start: number, end: number] {
  // V8 reads a frozen array's copy several times faster than the array.
  const old = [...frozen];
  const shift = old.length - array.length;
  let [start, end] = [0, array.length];
  while (start < end && start < old.length && array[start] === old[start]) start++;
  while (end > start && end + shift > 0 && array[end - 1] === old[end - 1 + shift]) end--;
  return [start, end];
}

/** One look through the new objects of a value. What is frozen or old is not read. */
export class Survey {
  holdsDrafts = false;
  hasCycle = false;
  #unfrozen = 0;
  readonly #hasLeftovers: boolean;
  readonly #ancestors: object[] = [];

  /**
   * With `freezes`, Immer is going to freeze the value, and would look at every child to do so. So the
   * copies that were made for this edit are frozen here. The recipe sees only their drafts.
   */
  constructor(
    readonly around: Surroundings,
    readonly freezes: boolean,
  ) {
    this.#hasLeftovers = around.hasLeftovers;
  }

  /** The value; or, with `mayCopy`, a copy of its new objects. `old` is its old version, if it has one. */
  of(value: object, old: unknown, mayCopy = false, isInMap = false): object {
    const { around } = this;
    if (this.#hasLeftovers && around.isAwaited(value)) this.holdsDrafts = true;
    if (Object.isFrozen(value)) return value;
    if (isDraft(value)) this.holdsDrafts = true;
    else if (!isDraftable(value)) return value;
    else if (this.#ancestors.includes(value)) this.hasCycle = true;
    else if (!this.hasCycle && !around.isOld(value))
      return this.#ofNew(value, old, mayCopy, isInMap);
    this.#unfrozen++;
    return value;
  }

  #ofNew(value: object, old: unknown, mayCopy: boolean, isInMap: boolean): object {
    const { lineage } = this.around;
    const unfrozen = this.#unfrozen;
    const copies = mayCopy && lineage.givenAs(value) !== 'member';
    const result = copies ? shallowCopy(value) : value;
    const isVersion = isObject(old) && !lineage.givenAs(value) && haveSameType(old, value);
    const isCollection =
      !isArray(value) &&
      value.constructor !== Object &&
      (value instanceof Map || value instanceof Set);
    deeper(this.#ancestors.push(value) - 1);
    if (isArray(result)) {
      const isKnown = isVersion && !this.#hasLeftovers && Object.isFrozen(old);
      const [start, end] = isKnown ? newRange(result, old as unknown[]) : [0, result.length];
      for (let at = start; at < end; at++) {
        const child = result[at];
        const made = isObject(child)
          ? this.of(child, isVersion && (old as unknown[])[at], copies, isInMap)
          : child;
        if (copies) result[at] = made;
      }
    } else if (isCollection) {
      // A Set's members are told apart by their identity.
      const visit = (child: object): object =>
        this.of(child, undefined, copies && value instanceof Map, true);
      (copies ? replaceChildren : forEachChild)(result, visit);
    } else {
      for (const key of keysOf(result)) {
        const child = (result as Fields)[key];
        const made = isObject(child)
          ? this.of(child, isVersion && (old as Fields)[key], copies, isInMap)
          : child;
        if (copies && isObject(child)) (result as Fields)[key] = made;
      }
    }
    this.#ancestors.pop();
    // Immer has its own way to freeze a Map or Set, and version 10 would then miss what that holds.
    const isOurs = (copies || isVersion || isInMap) && !isCollection;
    if (this.freezes && isOurs && !this.holdsDrafts && this.#unfrozen === unfrozen)
      Object.freeze(result);
    else this.#unfrozen++;
    return result;
  }
}
