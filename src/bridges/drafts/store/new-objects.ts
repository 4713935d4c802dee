// Finds the new objects in an updater's result, in one pass. It does not look inside frozen objects or
// parts of the old state, so its cost depends only on how much is new. It changes nothing.

import { type Fields, hasOwn, isArray, isObject } from '../../../core/forms.js';
import { childAt, elementsOf, forEachChild, symbolsOf } from '../children.js';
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
  /** Whether it is, or holds, a Map, a Set, a class instance or a member that `contains` added. */
  holdsSpecialObject: boolean;
  /** The drafts among its children. */
  drafts: object[] | undefined;
  /** The children that are not new, and may be unfrozen. */
  oldChildren: object[] | undefined;
  /** Whether the scan is still inside it. */
  isBeingScanned: boolean;
}

/** Whether a new object holds this draft, at any depth. */
export function holdsDraft(root: NewObject | undefined, draft: object): boolean {
  if (!root?.holdsLiveObject) return false;
  const nodes = new Set([root]);
  // A Set's iterator also visits the members that are added during the loop.
  for (const { drafts, children } of nodes) {
    if (drafts?.includes(draft)) return true;
    for (const { node } of children) if (node.holdsLiveObject) nodes.add(node);
  }
  return false;
}

/** A reducer scans up to this many objects before it asks whether they are old, as asking can be slow. */
const SMALL_VALUE = 32;

/** The part of an array that is left after skipping the elements that the old array has at both ends. */
function changedRange(array: unknown[], old: readonly unknown[]): [start: number, end: number] {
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
  /** Repeats matter only for copies and field-by-field edits. A reducer makes neither, so it scans less. */
  readonly #findsAllRepeats: boolean;
  #nodes: Map<object, NewObject> | undefined;
  #drafts: Set<object> | undefined;
  #hasScannedResult = false;
  #hasRepeats = false;

  constructor(run: UpdaterRun, oldState: OldState) {
    this.#run = run;
    this.#oldState = oldState;
    this.#findsAllRepeats = run.options.keepsPatchesSmall;
  }

  /** The node for a part of the result, or `undefined` if that part is not a new object. */
  nodeOf(value: object): NewObject | undefined {
    if (Object.isFrozen(value)) return undefined;
    // An object may be repeated in two distant parts, so the search for repeats starts from the top.
    if (this.#findsAllRepeats) this.#scanResult();
    return this.#nodes?.get(value) ?? this.#scanPart(value, this.#run.log.earliestVersionOf(value));
  }

  /** Whether the updater has put this draft anywhere in its result. */
  isInResult(draft: object): boolean {
    this.#scanResult();
    return this.#drafts?.has(draft) === true;
  }

  #scanResult(): void {
    if (this.#hasScannedResult) return;
    this.#hasScannedResult = true;
    const { before, after } = this.#run;
    if (!Object.isFrozen(after)) this.#scanPart(after as object, before);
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
      isImmerableWithPrivateFields(value);
    // The recipe may have assigned a part of the old state, which must stay behind a draft.
    return mayBeLive && !this.#oldState.has(value);
  }

  /** A reducer copies nothing, so it checks this only to avoid scanning a large old value. */
  #isOld(value: object): boolean {
    const isWorthAsking =
      this.#run.options.copiesNewObjects || (this.#nodes?.size ?? 0) > SMALL_VALUE;
    return isWorthAsking && this.#oldState.has(value);
  }

  #scanPart(value: object, old: unknown): NewObject | undefined {
    const isNew = !this.isLive(value) && isDraftable(value) && !this.#isOld(value);
    return isNew ? this.#scan(value, old, 0) : undefined;
  }

  #record(node: NewObject): void {
    (this.#nodes ??= new Map()).set(node.value, node);
  }

  /** `old` is the value that had this place before. */
  #scan(value: object, old: unknown, depth: number): NewObject {
    const { log } = this.#run;
    const node: NewObject = {
      value,
      children: [],
      isEditedCopy: isObject(old) && !log.isReplacement(value) && haveSameType(old, value),
      isRepeated: false,
      startsCycle: false,
      holdsCycle: false,
      holdsLiveObject: false,
      holdsSpecialObject: log.isMember(value),
      drafts: undefined,
      oldChildren: undefined,
      isBeingScanned: true,
    };
    if (this.#findsAllRepeats) this.#record(node);
    const previous = node.isEditedCopy ? (old as object) : undefined;
    if (isArray(value)) this.#scanElements(node, previous as unknown[] | undefined, deeper(depth));
    else if (value.constructor === Object)
      this.#scanFields(node, previous as Fields | undefined, deeper(depth));
    else this.#scanOther(node, previous, deeper(depth));
    node.isBeingScanned = false;
    return node;
  }

  #scanElements(node: NewObject, old: unknown[] | undefined, depth: number): void {
    const array = node.value as unknown[];
    // The elements of a frozen array are frozen, so those that are still there need no visit.
    const [start, end] =
      old && Object.isFrozen(old) ? changedRange(array, elementsOf(old)) : [0, array.length];
    for (let at = start; at < end; at++) {
      const child = array[at];
      if (isObject(child)) this.#scanChild(node, at, child, old?.[at], depth);
    }
  }

  #scanFields(node: NewObject, old: Fields | undefined, depth: number): void {
    const fields = node.value as Fields;
    const isOldFrozen = old !== undefined && Object.isFrozen(old);
    // V8 reads fields faster in a `for...in` loop than by a list of keys.
    for (const key in fields) {
      const child = fields[key];
      if (!isObject(child) || !hasOwn(fields, key)) continue;
      const oldChild = old?.[key];
      if (child !== oldChild || !isOldFrozen) this.#scanChild(node, key, child, oldChild, depth);
    }
    for (const symbol of symbolsOf(fields)) {
      const child = fields[symbol];
      if (isObject(child)) this.#scanChild(node, symbol, child, old?.[symbol], depth);
    }
  }

  #scanOther(node: NewObject, old: object | undefined, depth: number): void {
    node.holdsSpecialObject = true;
    forEachChild(node.value, (child, key) =>
      this.#scanChild(node, key, child, old && childAt(old, key), depth),
    );
  }

  #scanChild(parent: NewObject, key: unknown, child: object, old: unknown, depth: number): void {
    // An unchanged child is part of the snapshot. The only live objects there are assigned ones.
    if (child === old && !this.#run.snapshot.hasAssignedObjects) {
      (parent.oldChildren ??= []).push(child);
      return;
    }
    if (Object.isFrozen(child)) return;
    if (this.isLive(child)) {
      parent.holdsLiveObject = true;
      if (isDraft(child)) {
        (parent.drafts ??= []).push(child);
        (this.#drafts ??= new Set()).add(child);
      }
      return;
    }
    if (!isDraftable(child)) return;
    // An object with new children is always recorded, so that it is scanned once and a cycle ends at it.
    if (!this.#findsAllRepeats && parent.children.length === 0) this.#record(parent);
    let node = this.#nodes?.get(child);
    if (node) {
      node.isRepeated = true;
      this.#hasRepeats = true;
      node.startsCycle ||= node.isBeingScanned;
      node.holdsCycle ||= node.isBeingScanned;
    } else if (this.#isOld(child)) {
      (parent.oldChildren ??= []).push(child);
      return;
    } else {
      node = this.#scan(child, old, depth);
    }
    parent.children.push({ key, node });
    parent.holdsCycle ||= node.holdsCycle;
    parent.holdsLiveObject ||= node.holdsLiveObject;
    parent.holdsSpecialObject ||= node.holdsSpecialObject;
  }
}
