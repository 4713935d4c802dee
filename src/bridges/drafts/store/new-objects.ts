// Finds the new objects in an updater's result, in one pass. It does not look inside frozen objects or
// parts of the old state, so its cost depends only on how much is new. It changes nothing.

import { type Fields, isArray, isObject } from '../../../core/forms.js';
import { forEachChild, keysOf } from '../children.js';
import { deeper } from '../depth.js';
import { haveSameType, isDraftable, isImmerableWithPrivateFields } from '../draftable.js';
import type { UpdaterRun } from '../edit-context.js';
import { isDraft } from '../internals.js';
import type { OldState } from './old-state.js';

/** An unfrozen object that was not in the state. Its new children make it a node of a graph. */
export interface NewObject {
  readonly value: object;
  readonly children: { readonly key: unknown; readonly node: NewObject }[];
  /** Whether it takes the place of an old object of its type, and did not come from `setval`. */
  readonly isEditedCopy: boolean;
  /** Whether the result holds it more than once. */
  isRepeated: boolean;
  /** Whether one of its descendants refers back to it. */
  startsCycle: boolean;
  /** Whether a cycle can be reached from it. */
  holdsCycle: boolean;
  /** Whether it holds, at any depth, an object for which `isLive` is true. */
  holdsLiveObject: boolean;
  /** Whether one of its children is unfrozen, but not new. */
  hasUnfrozenOldChild: boolean;
  /** Whether the scan is still inside it. */
  isBeingScanned: boolean;
}

/** A reducer scans up to this many objects before it asks whether they are old, as asking can be slow. */
const SMALL_VALUE = 32;

/** The part of an array that is left after skipping the elements that the old array has at both ends. */
function changedRange(array: unknown[], frozen: unknown[]): [start: number, end: number] {
  // V8 reads a frozen array's copy several times faster than the array.
  const old = [...frozen];
  const shift = old.length - array.length;
  let start = 0;
  let end = array.length;
  while (start < end && start < old.length && array[start] === old[start]) start++;
  while (end > start && end + shift > 0 && array[end - 1] === old[end - 1 + shift]) end--;
  return [start, end];
}

export class NewObjects {
  readonly #run: UpdaterRun;
  readonly #oldState: OldState;
  readonly #nodes = new Map<object, NewObject>();
  #hasScannedResult = false;
  #hasRepeats = false;

  constructor(run: UpdaterRun, oldState: OldState) {
    this.#run = run;
    this.#oldState = oldState;
  }

  /** The node for a part of the result, or `undefined` if that part is not a new object. */
  nodeOf(value: object): NewObject | undefined {
    if (Object.isFrozen(value)) return undefined;
    if (!this.#hasScannedResult) {
      this.#hasScannedResult = true;
      this.#scanPart(this.#run.after as object, this.#run.before);
    }
    // The scan of the result skips unchanged children, so the value may not have been reached.
    return this.#nodes.get(value) ?? this.#scanPart(value, undefined);
  }

  /** Whether the value, or a new object in it, is in the result more than once. */
  containsRepeats(value: object): boolean {
    const containsRepeats = ({ isRepeated, children }: NewObject): boolean =>
      isRepeated || children.some(({ node }) => containsRepeats(node));
    const node = this.nodeOf(value);
    return node !== undefined && this.#hasRepeats && containsRepeats(node);
  }

  /**
   * Whether an unfrozen object has to be assigned as it is, and must not be inside the base of a draft.
   * Immer does not look for drafts in a base, and the recipe may yet put one into an object that it
   * has assigned. An instance with private fields would be read through a draft, which lacks them.
   */
  isLive(value: object): boolean {
    if (isDraft(value)) return true;
    const mayBeLive =
      this.#run.snapshot.assignedObjectFor(value) !== undefined ||
      (!isDraftable(value) && isImmerableWithPrivateFields(value));
    // The snapshot also takes an old element for assigned, if Immer's array methods have shifted it.
    return mayBeLive && !this.#oldState.has(value);
  }

  /** A reducer copies nothing, so for a reducer this question only saves scanning a large old value. */
  #isOld(value: object): boolean {
    const isWorthAsking = this.#run.options.copiesNewObjects || this.#nodes.size > SMALL_VALUE;
    return isWorthAsking && this.#oldState.has(value);
  }

  #scanPart(value: object, old: unknown): NewObject | undefined {
    const isNew =
      !Object.isFrozen(value) && !this.isLive(value) && isDraftable(value) && !this.#isOld(value);
    return isNew ? this.#scan(value, old, 0) : undefined;
  }

  /** `old` is the value that had this place before. */
  #scan(value: object, old: unknown, depth: number): NewObject {
    const node: NewObject = {
      value,
      children: [],
      isEditedCopy:
        isObject(old) && !this.#run.log.isReplacement(value) && haveSameType(old, value),
      isRepeated: false,
      startsCycle: false,
      holdsCycle: false,
      holdsLiveObject: false,
      hasUnfrozenOldChild: false,
      isBeingScanned: true,
    };
    this.#nodes.set(value, node);
    const below = deeper(depth);
    const previous = node.isEditedCopy ? (old as object) : undefined;

    if (isArray(value)) {
      const oldElements = previous as unknown[] | undefined;
      const [start, end] =
        oldElements && Object.isFrozen(oldElements)
          ? changedRange(value, oldElements)
          : [0, value.length];
      for (let at = start; at < end; at++) {
        const child = value[at];
        if (isObject(child)) this.#scanChild(node, at, child, oldElements?.[at], below);
      }
    } else if (value instanceof Map || value instanceof Set) {
      forEachChild(value, (child, key) => {
        const oldChild: unknown = previous instanceof Map ? previous.get(key) : undefined;
        this.#scanChild(node, key, child, oldChild, below);
      });
    } else {
      for (const key of keysOf(value)) {
        const child = (value as Fields)[key];
        if (isObject(child))
          this.#scanChild(node, key, child, (previous as Fields | undefined)?.[key], below);
      }
    }
    node.isBeingScanned = false;
    return node;
  }

  #scanChild(parent: NewObject, key: unknown, child: object, old: unknown, depth: number): void {
    if (Object.isFrozen(child)) return;
    // An unchanged child is part of the snapshot. The only live objects there are assigned ones.
    if (child === old && !this.#run.snapshot.hasAssignedObjects) {
      parent.hasUnfrozenOldChild ||= isDraftable(child);
      return;
    }
    let node = this.#nodes.get(child);
    if (node) {
      node.isRepeated = this.#hasRepeats = true;
      if (node.isBeingScanned) node.startsCycle = node.holdsCycle = true;
    } else if (this.isLive(child)) {
      parent.holdsLiveObject = true;
    } else if (isDraftable(child)) {
      if (this.#isOld(child)) parent.hasUnfrozenOldChild = true;
      else node = this.#scan(child, old, depth);
    }
    if (!node) return;
    parent.children.push({ key, node });
    parent.holdsCycle ||= node.holdsCycle;
    parent.holdsLiveObject ||= node.holdsLiveObject;
  }
}
