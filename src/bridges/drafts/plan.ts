// Works out the writes that make a draft follow an updater's result. A new version is written into the
// draft of the old one, and anything else is stored. Nothing is written until all is known.

import { freezeDeeply } from '../../compile/freeze.js';
import { sameElements } from '../../core/copies.js';
import { Form, is, isArray, isObject } from '../../core/forms.js';
import { areAlike, deeper, isBranch } from './branches.js';
import { forEachChild } from './children.js';
import type { Focus } from './focus.js';
import { Leftovers, sharedDrafts } from './held.js';
import { withoutWrittenDrafts } from './instances.js';
import { internalsOf, isOn, rootOf } from './internals.js';
import { isDraft } from './is-draft.js';
import { lend, takesDrafts } from './lending.js';
import { A_GLANCE, MANY_WRITES, countDifferences, shareAChild } from './likeness.js';
import type { Lineage } from './lineage.js';
import { isOld } from './old-state.js';
import { Pairing, elementsOf } from './pairing.js';
import { Reader } from './reader.js';

import { undrafted } from './snapshot.js';
import { Base, type Surroundings, deepCopy, leadsToCycle } from './storing.js';
import { add, assign, resize } from './writes.js';

export interface Manner {
  /** Whether to write finely where no draft is held, for the sake of small patches. */
  readonly isFine: boolean;
  /** Whether new objects are copied, so that the caller's own are not frozen with the state. */
  readonly copiesIn: boolean;
  /** Whether paths say all that the updater does. If not, a draft in two places is left as it is. */
  readonly isExact: boolean;
}

/** What to write. That of a stored value is known only once every draft that leaves its place is. */
interface Slot {
  value: unknown;
}

/** Immer 10 drops `null` and `undefined` from a Set that was edited as a draft. */
const needsNewSet = (value: object): boolean =>
  value instanceof Set && (value.has(null) || value.has(undefined));

export class Plan implements Surroundings {
  readonly #writes: (() => void)[] = [];
  readonly #arrivals: (() => void)[] = [];
  readonly #editedLists = new Set<object>();
  readonly #pairing: Pairing;
  readonly #leftovers = new Leftovers((draft) => this.focus.snapshot.of(draft));
  #acyclic: Set<object> | undefined;
  #shared: Set<object> | undefined;
  /** The state, and what leaves it: Immer 10 freezes a state, but not what its Maps hold. */
  readonly #oldParts: unknown[];
  #depth = 0;

  constructor(
    readonly root: object,
    readonly lineage: Lineage,
    readonly focus: Focus,
    readonly manner: Manner,
  ) {
    this.#oldParts = [undrafted(internalsOf(rootOf(root))?.base)];
    this.#pairing = new Pairing(
      lineage,
      (value) => focus.snapshot.made?.has(value) === true || this.isExisting(value),
    );
  }

  carryOut(): void {
    for (const arrive of this.#arrivals) arrive();
    for (const write of this.#writes) write();
  }

  /** Plans the changes inside a draft, or gives false if it must be replaced. */
  edit(target: Reader, before: object, after: object, mayReplace = false): boolean {
    const versions = this.lineage.versionsOf(after, before) as object[];
    if (versions.at(-1) !== before) versions.push(before);
    const isList =
      !(before instanceof Map) && (target.form === Form.Array || target.form === Form.Set);
    const branches = versions.filter(
      (each) => each === before || each === after || areAlike(each, after),
    );
    this.#depth = deeper(this.#depth);
    const isDone = isList
      ? this.#editList(target, branches, mayReplace)
      : this.#editEntries(target, branches);
    this.#depth--;
    return isDone;
  }

  #editEntries(target: Reader, versions: object[]): boolean {
    const changes = this.#pairing.entries(versions);
    // A draft takes an assignment to this key as a change of its prototype.
    if (target.form === Form.Object && changes.some(({ key }) => key === '__proto__')) return false;
    for (const { key, before, after } of changes) {
      if (this.#keeps(target, key, before, after)) continue;
      const slot = this.#exchange(target, key, before, after);
      this.#writes.push(() => assign(target, key, slot.value));
    }
    return true;
  }

  #editList(target: Reader, versions: object[], mayReplace: boolean): boolean {
    const [before, after] = [elementsOf(versions.at(-1)), elementsOf(versions[0])];
    const sources = this.#pairing.sources(versions);
    const keepsOrder = (source: number, at: number): boolean =>
      at > 0 && source > (sources[at - 1] as number);
    if (mayReplace && after.length > MANY_WRITES && !sources.some(keepsOrder)) return false;
    // Both edits of a list that is in two places start from the same elements.
    const isStandIn = this.focus.readers.has(versions.at(-1));
    if (this.#editedLists.has(target.draft) && !isStandIn) return false;
    this.#editedLists.add(target.draft);

    const kept = sources.map((source, at) =>
      source >= 0 &&
      (is(before[source], after[at]) || this.#keeps(target, source, before[source], after[at]))
        ? source
        : -1,
    );
    const staying = new Uint8Array(before.length);
    for (const source of kept) staying[source] = 1;
    const leaving = before.flatMap((_, source) => (staying[source] ? [] : [source]));
    for (const source of leaving) this.#offer(target, source, before[source]);
    const slotAt = (at: number): Slot =>
      (kept[at] as number) < 0
        ? this.#exchange(target, undefined, before[sources[at] as number], after[at])
        : { value: target.reach(kept[at]) };
    if (target.form === Form.Set) this.#planMembers(target, before, after, kept, leaving, slotAt);
    else this.#planElements(target, before.length, isStandIn, kept, slotAt);
    return true;
  }

  #planElements(
    target: Reader,
    length: number,
    isStandIn: boolean,
    kept: number[],
    slotAt: (at: number) => Slot,
  ): void {
    const draft = target.draft as unknown[];
    const growth = kept.length - length;
    let tail = kept.length;
    while (tail > Math.max(growth, 0) && kept[tail - 1] === tail - 1 - growth) tail--;
    const gap = tail - Math.max(growth, 0);
    const slots: [number, Slot][] = [];
    for (let at = 0; at < tail; at++)
      if (kept[at] !== at || at >= gap) slots.push([at, slotAt(at)]);
    this.#writes.push(() => {
      // An append has seen none of the elements that are there.
      const offset = isStandIn ? draft.length : 0;
      resize(draft, offset + gap, growth);
      for (const [at, { value }] of slots) draft[offset + at] = value;
    });
  }

  /** A Set can only be added to at its end, so from the first member that is out of turn it is refilled. */
  #planMembers(
    target: Reader,
    before: readonly unknown[],
    after: readonly unknown[],
    kept: number[],
    leaving: number[],
    slotAt: (at: number) => Slot,
  ): void {
    const draft = target.draft as Set<unknown>;
    const start = kept.findIndex((source, at) => source <= (kept[at - 1] ?? -1));
    const refilled = start < 0 ? [] : [...kept.keys()].slice(start);
    const removed = [
      ...leaving,
      ...refilled.map((at) => kept[at] as number).filter((source) => source >= 0),
    ];
    // A stand-in has only the member that its path asks for.
    const isWhole = before.length === draft.size;
    const members = removed.map((source) => (isWhole ? target.reach(source) : before[source]));
    const slots = refilled.filter((at) => isWhole || !draft.has(after[at])).map(slotAt);
    this.#writes.push(() => {
      for (const member of members) draft.delete(member);
      for (const { value } of slots) add(draft, value);
    });
  }

  /** Whether the child at a key stays, as it is or edited inside. */
  #keeps(holder: Reader, key: unknown, before: unknown, after: unknown): boolean {
    if (!isObject(before) || !isObject(after)) return false;
    const behindStandIn = this.focus.readers.get(before);
    if (behindStandIn) return before === after || this.edit(behindStandIn, before, after);
    if (!areAlike(before, after)) return false;
    const isFine = this.manner.isFine || !takesDrafts(holder.draft);
    const held = holder.peekHeld(key);
    const isVersion = this.lineage.follows(before, after);
    if (isDraft(held) && isVersion) return this.#editHeld(held, before, after);
    if (isVersion && isArray(before) && sameElements(before, after as unknown[])) return true;
    if (
      !isFine ||
      (!isVersion && (holder.form === Form.Set || this.lineage.givenAs(after) !== 'value'))
    )
      return false;

    const isExisting = this.isExisting(after);
    if (isVersion && isExisting && !shareAChild(before, after)) return false;
    if (!isVersion) {
      const differences = countDifferences(before, after, isExisting ? A_GLANCE : Infinity);
      if (differences === 0 && !this.#leadsToCycle(after))
        return !isDraft(held) || !this.#isShared(held);
      if (differences === Infinity || isExisting || isDraft(held)) return false;
    }
    const draft = this.#canBeWritten(after) && holder.reach(key);
    return isDraft(draft) && this.edit(new Reader(draft), before, after, true);
  }

  #editHeld(draft: object, before: unknown, after: object): boolean {
    if (before === after) return true;
    const { presumed } = this.#pairing;
    const isPresumed = (): boolean =>
      presumed.size > 0 &&
      this.lineage.versionsOf(after, before).some((each) => each !== before && presumed.has(each));
    if ((!this.manner.isExact || isPresumed()) && this.#isShared(draft)) return false;
    return (
      areAlike(before, after) &&
      this.#canBeWritten(after) &&
      this.edit(new Reader(draft), before as object, after)
    );
  }

  #canBeWritten(value: object): boolean {
    return !needsNewSet(value) && !this.#leadsToCycle(value);
  }

  /** A cycle would no longer lead back to a value that was written into a draft. */
  #leadsToCycle(value: object): boolean {
    return !this.lineage.isCopy(value) && leadsToCycle(value, this, (this.#acyclic ??= new Set()));
  }

  #isShared(draft: object): boolean {
    const root = new Reader(rootOf(this.root));
    return (
      root.internals?.isTouched !== false && (this.#shared ??= sharedDrafts(root.draft)).has(draft)
    );
  }

  #offer(holder: Reader, key: unknown, value: unknown): void {
    if (!isObject(value)) return;
    const child = holder.peekHeld(key);
    if (child === value) this.#oldParts.push(value);
    else this.#leftovers.offer(child, holder.draft);
  }

  #exchange(holder: Reader, key: unknown, before: unknown, after: unknown): Slot {
    if (key !== undefined) this.#offer(holder, key, before);
    const slot = { value: after };
    if (isObject(after))
      this.#arrivals.push(() => (slot.value = this.store(after, holder, before)));
    return slot;
  }

  /** What to assign for a value, in a draft where it takes the place of `old`. */
  store(value: object, holder: Reader, old?: unknown): unknown {
    const isSafe = takesDrafts(holder.draft);
    const draft = this.draftFor(
      value,
      isSafe || holder.form === Form.Object || holder.form === Form.Array
        ? undefined
        : holder.draft,
    );
    if (draft) return draft;
    if (!isBranch(value)) return withoutWrittenDrafts(old, value);
    if (!isSafe || isDraft(value)) return deepCopy(value);
    const base = new Base(value, this, holder.form !== Form.Set);
    const lent = base.hasCycle ? undefined : lend(this.#lenderFor(holder), base.value);
    if (lent) base.putDraftsBack(lent);
    // Immer 10 does not freeze what a Map or Set holds, where that is in the base of a draft.
    if (base.collections.length > 0 && isOn(this.root, 'autoFreeze'))
      this.#writes.push(() => base.collections.forEach((each) => forEachChild(each, freezeDeeply)));
    return lent ?? deepCopy(value);
  }

  /** Immer 11 searches a lender for its draft, and the root is as a rule small. A Set must know its members. */
  #lenderFor({ draft, form }: Reader): object {
    const root = rootOf(this.root);
    return form === Form.Set || root instanceof Set || root instanceof Map ? draft : root;
  }

  /** With `home`, only a child of that draft will do. */
  draftFor(value: object, home?: object): object | undefined {
    if (isDraft(value)) return home ? undefined : value;
    if (this.#leftovers.isEmpty) return undefined;
    for (const version of this.lineage.versionsOf(value)) {
      const leftover = this.#leftovers.claim(version, (each) => !home || each.home === home);
      if (leftover)
        return this.#editHeld(leftover.draft, version, value) ? leftover.draft : undefined;
    }
    return undefined;
  }

  isExisting(value: object): boolean {
    return (
      Object.isFrozen(value) ||
      this.focus.snapshot.assigned?.has(value) === true ||
      isOld(value, this.#oldParts)
    );
  }

  isCopiedIn(value: object): boolean {
    return this.manner.copiesIn && this.lineage.givenAs(value) !== 'member';
  }

  assign(target: Reader, key: unknown, draft: unknown): void {
    if (target.form !== Form.Map || takesDrafts(target.draft))
      this.#writes.push(() => assign(target, key, draft));
  }
}
