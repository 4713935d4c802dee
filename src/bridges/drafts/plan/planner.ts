// Works out the writes that make a draft follow an updater's result. A new version is written into the
// draft of the old one, and anything else is stored. Nothing is written until all is known.

import { Form, getPrototypeOf, is, isArray, isObject } from '../../../core/forms.js';
import { withItems } from '../../../core/items.js';
import { haveSameType, copiesFaithfully, deeper, isDraftable } from '../draftable.js';
import { DisplacedDrafts, sharedDrafts } from '../store/displaced-drafts.js';
import { withoutWrittenDrafts } from '../store/instances.js';
import { isOn, rootOf } from '../internals.js';
import { isDraft } from '../is-draft.js';
import { lend, takesDrafts } from '../store/create-draft.js';
import {
  A_GLANCE,
  MANY_WRITES,
  countDifferences,
  hasSameElements,
  shareAChild,
} from './compare.js';
import type { VersionLog } from '../version-log.js';
import { isOld } from '../store/old-state.js';
import { editedInPlace, elementsOf, entryChanges, sourcesOf } from './pairing.js';
import { DraftReader } from '../draft-reader.js';
import { type Snapshot, undrafted } from '../read/snapshot.js';
import { type Surroundings, Survey, deepCopy } from '../store/new-objects.js';
import { type Slot, appendTo, assign, elementWrites, memberWrites } from '../writes.js';

export interface EditOptions {
  /** Whether to write finely where no draft is held, for the sake of small patches. */
  readonly isFine: boolean;
  /** Whether new objects are copied, so that the caller's own are not frozen with the state. */
  readonly copiesIn: boolean;
  /** Whether paths say all that the updater does. If not, a draft in two places is left as it is. */
  readonly isExact: boolean;
}

/** Immer 10 drops `null` and `undefined` from a Set that was edited as a draft. */
const needsNewSet = (value: object): boolean =>
  value instanceof Set && (value.has(null) || value.has(undefined));

const emptyLike = (value: object): object =>
  isArray(value) || value instanceof Map || value instanceof Set
    ? (withItems(value, [], 'A draft') as object)
    : (Object.create(getPrototypeOf(value)) as object);

export class Planner implements Surroundings {
  readonly #writes: (() => void)[] = [];
  /** The containers that are still to be looked into. As a list, they take no stack. */
  readonly #insides: (() => void)[] = [];
  readonly #arrivals: (() => void)[] = [];
  /** What leaves the state. Immer 10 freezes a state, but not what its Maps hold. */
  readonly #oldParts: unknown[] = [];
  #hasOldState = false;
  #editedLists: Set<object> | undefined;
  #leftovers: DisplacedDrafts | undefined;
  #shared: Set<object> | undefined;
  #depth = 0;

  constructor(
    readonly root: DraftReader,
    readonly lineage: VersionLog,
    readonly snapshot: Snapshot,
    readonly manner: EditOptions,
  ) {}

  carryOut(): void {
    // Every draft that leaves its place is known before the next value is stored.
    for (let stored = 0; ; stored++) {
      for (let task; (task = this.#insides.pop());) task();
      if (stored === this.#arrivals.length) break;
      this.#arrivals[stored]?.();
    }
    for (const write of this.#writes) write();
  }

  /** Plans a change at one key. `NONE` stands for an absent value. */
  change(target: DraftReader, key: unknown, before: unknown, after: unknown): void {
    const held = isObject(before) ? target.peekHeld(key) : undefined;
    if (this.#keeps(target, key, held, before, after)) return;
    this.#leave(target, held, before);
    const slot = this.#arrive(target, before, after);
    this.#writes.push(() => assign(target, key, slot.value));
  }

  /** Plans to add to the end of an array or Set, and to take members from a Set. */
  append(target: DraftReader, added: readonly unknown[], removed: readonly unknown[]): void {
    const slots = added.map((value) => this.#arrive(target, undefined, value));
    this.#writes.push(() => appendTo(target, slots, removed));
  }

  /** Plans the changes inside a draft, or gives false if it must be replaced. */
  edit(target: DraftReader, before: object, after: object, isHeld = true): boolean {
    const versions = this.lineage
      .versionsOf(after, before)
      .filter((each) => each === after || (each !== before && haveSameType(each, after)));
    return this.#editInto(target, [...versions, before], isHeld);
  }

  #editInto(target: DraftReader, versions: unknown[], isHeld: boolean): boolean {
    const isList = target.form === Form.Array || target.form === Form.Set;
    const plan = isList
      ? this.#listEdit(target, versions, isHeld)
      : this.#entriesEdit(target, versions);
    const depth = deeper(this.#depth);
    if (plan)
      this.#insides.push(() => {
        this.#depth = depth;
        plan();
      });
    return plan !== undefined;
  }

  #entriesEdit(target: DraftReader, versions: unknown[]): (() => void) | undefined {
    const changes = entryChanges(versions as object[], this);
    // A draft takes an assignment to this key as a change of its prototype.
    if (target.form === Form.Object && changes.some(({ key }) => key === '__proto__'))
      return undefined;
    return () =>
      changes.forEach(({ key, before, after }) => this.change(target, key, before, after));
  }

  #listEdit(target: DraftReader, versions: unknown[], isHeld: boolean): (() => void) | undefined {
    const [before, after] = [elementsOf(versions.at(-1)), elementsOf(versions[0])];
    const edited = target.form === Form.Array && editedInPlace(before, after, this.lineage);
    if (edited) return () => edited.forEach((at) => this.change(target, at, before[at], after[at]));
    const sources = sourcesOf(versions, this);
    const keepsOrder = (source: number, at: number): boolean =>
      source > (sources[at - 1] ?? Infinity);
    if (!isHeld && after.length > MANY_WRITES && !sources.some(keepsOrder)) return undefined;
    // Both edits of a list that is in two places would start from the same elements.
    if (this.#editedLists?.has(target.draft)) return undefined;
    (this.#editedLists ??= new Set()).add(target.draft);
    return () => {
      const stays = before.map(() => false);
      const kept = sources.map((source, at) => {
        if (source < 0) return -1;
        const old = before[source];
        stays[source] =
          is(old, after[at]) ||
          this.#keeps(target, source, target.peekHeld(source), old, after[at]);
        return stays[source] ? source : -1;
      });
      const leaving = [...stays.keys()].filter((source) => !stays[source]);
      for (const source of leaving) this.#leave(target, target.peekHeld(source), before[source]);
      const slotAt = (at: number): Slot =>
        kept[at] === -1
          ? this.#arrive(target, before[sources[at] as number], after[at])
          : { value: target.reach(kept[at]) };
      const writesOf = target.form === Form.Set ? memberWrites : elementWrites;
      this.#writes.push(writesOf(target, kept, leaving, slotAt));
    };
  }

  /** Whether a child stays, as it is or edited inside. `held` is its draft, if it has one. */
  #keeps(holder: DraftReader, key: unknown, held: unknown, old: unknown, fresh: unknown): boolean {
    if (!isObject(old) || !isObject(fresh) || !haveSameType(old, fresh)) return false;
    const isVersion = this.lineage.follows(old, fresh);
    if (isVersion && isDraft(held)) return this.#editHeld(held, old, fresh);
    if (isVersion && hasSameElements(old, fresh)) return true;
    if (!this.manner.isFine && takesDrafts(holder)) return false;

    const isExisting = Object.isFrozen(fresh) || this.isOld(fresh);
    if (isVersion) {
      if (isExisting && !shareAChild(old, fresh)) return false;
    } else {
      // A given value replaces the old one. But where no draft tells the two apart, few writes may do.
      if (holder.form === Form.Set || this.lineage.givenAs(fresh) !== 'value') return false;
      const differences = countDifferences(old, fresh, isExisting ? A_GLANCE : Infinity);
      if (differences === 0 && this.#canBeWritten(fresh))
        return !isDraft(held) || !this.#isShared(held);
      if (differences === Infinity || isExisting || isDraft(held)) return false;
    }
    const draft = this.#canBeWritten(fresh) && holder.reach(key);
    return isDraft(draft) && this.edit(new DraftReader(draft), old, fresh, false);
  }

  #editHeld(draft: object, old: object, fresh: object): boolean {
    if (old === fresh) return true;
    if ((!this.manner.isExact || this.lineage.isPresumed(old, fresh)) && this.#isShared(draft))
      return false;
    return (
      haveSameType(old, fresh) &&
      this.#canBeWritten(fresh) &&
      this.edit(new DraftReader(draft), old, fresh)
    );
  }

  /** A cycle would no longer lead back to a value that was written into a draft. One look from the top does. */
  #canBeWritten(value: object): boolean {
    if (needsNewSet(value)) return false;
    const survey = new Survey(this, false);
    if (this.#depth <= 1) survey.of(value, this.lineage.originOf(value));
    return !survey.hasCycle;
  }

  #isShared(draft: object): boolean {
    const root = new DraftReader(rootOf(this.root));
    return (
      root.internals?.isTouched !== false && (this.#shared ??= sharedDrafts(root.draft)).has(draft)
    );
  }

  #leave(holder: DraftReader, held: unknown, value: unknown): void {
    if (!isObject(held)) return;
    if (held !== value)
      (this.#leftovers ??= new DisplacedDrafts(this.snapshot)).offer(held, holder.draft);
    else if (this.manner.copiesIn) this.#oldParts.push(value);
  }

  #arrive(holder: DraftReader, old: unknown, value: unknown): Slot {
    const slot = { value };
    if (!isObject(value)) return slot;
    this.#arrivals.push(() => {
      this.#depth = 0;
      slot.value = this.#store(holder, old, value);
    });
    return slot;
  }

  /** What to assign for a value: the draft that the recipe holds for it, or else a new one. */
  #store(holder: DraftReader, old: unknown, value: object): unknown {
    const takesAny = (holder.form !== Form.Map && holder.form !== Form.Set) || takesDrafts(holder);
    if (isDraft(value)) return takesAny ? value : deepCopy(value);
    for (const version of this.#leftovers ? this.lineage.versionsOf(value) : []) {
      const draft = this.#leftovers?.claim(version, takesAny ? undefined : holder.draft);
      if (draft && this.#editHeld(draft, version as object, value)) return draft;
    }
    if (!isDraftable(value)) return withoutWrittenDrafts(old, value);
    const copies = this.manner.copiesIn && holder.form !== Form.Set;
    const survey = new Survey(this, isOn(holder, 'autoFreeze'));
    const base = survey.of(value, this.lineage.originOf(value), copies);
    if (survey.hasCycle) return deepCopy(value);
    return (
      (survey.holdsDrafts ? this.#rebuild(holder, value) : lend(holder, base)) ?? deepCopy(value)
    );
  }

  /** Immer 11 can lose a draft that is planted in a new object. So an empty one is drafted, and filled. */
  #rebuild(holder: DraftReader, value: object): object | undefined {
    const empty = copiesFaithfully(value) && !needsNewSet(value) && emptyLike(value);
    const draft = empty && lend(holder, empty);
    const isFilled = draft && this.#editInto(new DraftReader(draft), [value, empty], true);
    return isFilled ? draft : lend(holder, this.snapshot.of(value));
  }

  get hasLeftovers(): boolean {
    return this.#leftovers !== undefined;
  }

  isAwaited(value: object): boolean {
    return this.lineage.versionsOf(value).some((version) => this.#leftovers?.has(version));
  }

  isOld(value: object): boolean {
    if (!this.#hasOldState)
      this.#oldParts.push(undrafted(new DraftReader(rootOf(this.root)).internals?.base));
    this.#hasOldState = true;
    return this.snapshot.assigned?.has(value) === true || isOld(value, this.#oldParts);
  }
}
