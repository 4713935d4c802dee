// Works out the writes that make a draft match an updater's result. For each changed child there are
// two choices: keep its draft and edit inside it, or store the new value in its place.
//
// Nothing is written until the whole plan is known, so an error leaves the draft as it was. A method
// whose name starts with `try` either adds to the plan and returns true, or adds nothing and returns false.

import { Form, is, isObject } from '../../../core/forms.js';
import { elementsOf } from '../children.js';
import { deeper } from '../depth.js';
import { DraftReader } from '../draft-reader.js';
import {
  haveSameType,
  isClassInstance,
  isImmerableWithPrivateFields,
  isSetWithNullish,
} from '../draftable.js';
import type { EditContext } from '../edit-context.js';
import { isDraft } from '../internals.js';
import { type NewObject, holdsDraft } from '../store/new-objects.js';
import { ValueStore } from '../store/value-store.js';
import {
  NEW,
  type OldIndexes,
  type Slot,
  type Write,
  appendTo,
  arrayWrites,
  assignKey,
  setWrites,
} from '../writes.js';
import {
  MAX_SMALL_EDIT,
  QUICK_COMPARISON,
  areArraysWithSameElements,
  countDifferences,
  shareAChild,
} from './compare.js';
import { requireSameChild, requireSameElements } from './conflicts.js';
import { changedEntries, pairElements } from './pairing.js';

/** Plans the changes inside one container. */
type Task = () => void;

/** One changed child, where both the old and the new value are containers of the same type. */
interface ChangedChild {
  readonly parent: DraftReader;
  readonly key: unknown;
  /** The draft that the recipe may be holding for the child, or else the child itself. */
  readonly held: unknown;
  readonly old: object;
  readonly fresh: object;
}

/** Whether the recipe can be holding a draft, or the planner has only just made it. */
type DraftOrigin = 'held' | 'new';

/** Whether a long list is reversed, or all new. Assigning it whole is then faster than writing each element. */
const isLongAndReversedOrNew = (oldIndexes: OldIndexes): boolean =>
  oldIndexes.length > MAX_SMALL_EDIT &&
  !oldIndexes.some((from, to) => from > (oldIndexes[to - 1] ?? Infinity));

export class Planner {
  readonly #context: EditContext;
  readonly #writes: Write[] = [];
  /** The containers that are still to be planned. The depth limit ends the planning of a frozen cycle. */
  readonly #tasks: { readonly task: Task; readonly depth: number }[] = [];
  #depth = 0;
  #rearrangedLists: Set<object> | undefined;
  #valueStore: ValueStore | undefined;

  constructor(context: EditContext) {
    this.#context = context;
  }

  get #store(): ValueStore {
    return (this.#valueStore ??= new ValueStore(this.#context, (draft, old, fresh) =>
      this.#tryEditingHeldDraft(draft, old, fresh),
    ));
  }

  /** Finishes the plan, and then makes its writes. */
  carryOut(): void {
    // Planning goes first, so that the store knows each draft that leaves its place. But storing a
    // value can reuse such a draft, and the edit of that draft has to be planned too.
    do this.#runTasks();
    while (this.#valueStore?.prepareNext());
    const storeWrites = this.#valueStore?.finish() ?? [];
    for (const write of storeWrites) write();
    for (const write of this.#writes) write();
    if (!this.#valueStore?.hasStoredLiveObjects) this.#context.sharedDrafts.ignoreOwnAssignments();
  }

  #runTasks(): void {
    for (let next = this.#tasks.pop(); next; next = this.#tasks.pop()) {
      this.#depth = next.depth;
      next.task();
    }
    this.#depth = 0;
  }

  /** Plans the changes in the draft that the bridge was given. Returns false if they cannot be written. */
  tryEditingRoot(target: DraftReader, before: object, after: object): boolean {
    return !isImmerableWithPrivateFields(after) && this.#tryEditing(target, before, after, 'held');
  }

  /** Plans a change at one key. `NONE` stands for an absent value. */
  change(parent: DraftReader, key: unknown, before: unknown, after: unknown): void {
    // A primitive field is simply overwritten, as in `draft.n = next(draft.n)`. But elements may have shifted.
    if (isObject(before) || parent.form === Form.Array)
      requireSameChild(parent, key, before, this.#context.run.snapshot);
    const held = isObject(before) ? parent.heldAt(key, before) : undefined;
    // The updater has stored the child's own draft in its place.
    if (held === after && isDraft(held)) return;
    if (isObject(before) && isObject(after) && haveSameType(before, after)) {
      const child = { parent, key, held, old: before, fresh: after };
      const isKept = this.#context.run.log.isVersionOf(before, after)
        ? this.#tryKeepingForVersion(child)
        : this.#tryKeepingForReplacement(child);
      if (isKept) return;
    }
    this.#replace(parent, key, held, before, after);
  }

  /** Plans to unlink the draft that the recipe holds for a child, without changing the child's value. */
  unlink(parent: DraftReader, key: unknown, value: object): void {
    const held = parent.heldAt(key, value);
    if (isDraft(held) && !this.#tryDetaching(parent, key, held))
      this.#replace(parent, key, held, value, value);
  }

  /** Plans to add items at the end of an array or Set, and to remove members from a Set. */
  append(target: DraftReader, added: readonly unknown[], removed: readonly unknown[]): void {
    const slots = added.map((value) => this.#slotFor(target, undefined, value));
    this.#writes.push(() => appendTo(target, slots, removed));
  }

  #replace(parent: DraftReader, key: unknown, held: unknown, old: unknown, fresh: unknown): void {
    if (isObject(held)) this.#store.noteRemoval(parent, held);
    const slot = this.#slotFor(parent, old, fresh);
    this.#writes.push(() => assignKey(parent, key, slot.value));
  }

  #slotFor(parent: DraftReader, old: unknown, value: unknown): Slot {
    return isObject(value) ? this.#store.add(parent, old, value) : { value };
  }

  /** The updater has edited the child. Returns true if the edit is planned inside the child's draft. */
  #tryKeepingForVersion(child: ChangedChild): boolean {
    const { held, old, fresh } = child;
    // The recipe may go on using its draft, so the draft has to show the edit.
    if (isDraft(held)) return this.#tryEditingHeldDraft(held, old, fresh);
    // Sorting a sorted list returns a new array, where a plain recipe would change nothing.
    if (areArraysWithSameElements(old, fresh)) return true;
    if (this.#prefersStoring(child)) return false;
    // A callback returned an object that exists elsewhere, and is no edit of the old one. Storing it
    // keeps its identity. But the frozen result of an inner `produce` shares children, and is an edit.
    if (this.#context.isExisting(fresh) && !shareAChild(old, fresh)) return false;
    return this.#tryEditingNewDraft(child);
  }

  /**
   * A different value takes the child's place. Returns true if the child can stay all the same, because
   * it equals the value or differs in a few fields. That keeps references stable and patches small.
   */
  #tryKeepingForReplacement(child: ChangedChild): boolean {
    const { parent, key, held, old, fresh } = child;
    const { run, newObjects } = this.#context;
    // An item that was moved here, or that `contains` added, has to keep its identity.
    if (!run.log.isReplacement(fresh) || run.log.isMember(fresh)) return false;
    if (this.#prefersStoring(child)) return false;

    // Storing an existing object costs nothing, so it is not worth a long comparison.
    const isExisting = this.#context.isExisting(fresh);
    const differences = countDifferences(old, fresh, isExisting ? QUICK_COMPARISON : Infinity);
    if (differences === 0) {
      // A draft of the old value would not lead back to itself, as the new value does.
      if (!isExisting && newObjects.nodeOf(fresh)?.holdsCycle) return false;
      // The recipe's draft is the old value, so later writes to it must not show at this key. The same
      // goes for an object that the recipe has assigned.
      return isDraft(held) ? this.#tryDetaching(parent, key, held) : !parent.isAssignedAt(key);
    }
    // Editing would lose the identity of an existing or repeated object, or would change a held draft.
    if (differences === Infinity || isExisting || isDraft(held)) return false;
    return !newObjects.containsRepeats(fresh) && this.#tryEditingNewDraft(child);
  }

  /** A reducer stores a changed child whole, which is faster. That needs a draft of the new value. */
  #prefersStoring({ parent }: ChangedChild): boolean {
    return !this.#context.run.options.keepsPatchesSmall && parent.acceptsDrafts;
  }

  /** Plans to drop an unmodified draft from its parent. The parent does not count as changed. */
  #tryDetaching(parent: DraftReader, key: unknown, held: object): boolean {
    const { internals } = parent;
    if (!parent.acceptsDrafts || !internals?.isOriginalChild(key, held)) return false;
    this.#writes.push(() => internals.detachChild(key, held));
    return true;
  }

  #tryEditingNewDraft({ parent, key, old, fresh }: ChangedChild): boolean {
    const node = this.#context.newObjects.nodeOf(fresh);
    // An object that the result holds twice would become two objects if it were written field by field.
    if (node?.isRepeated || !this.#canBeWritten(old, fresh, node)) return false;
    // An object that the recipe has assigned is not drafted. It is replaced, and never mutated.
    const draft = parent.read(key);
    return isDraft(draft) && this.#tryEditing(new DraftReader(draft), old, fresh, 'new');
  }

  #tryEditingHeldDraft(draft: object, old: object, fresh: object): boolean {
    if (old === fresh) return true;
    if (!haveSameType(old, fresh)) return false;
    const { run, sharedDrafts, newObjects } = this.#context;
    // A path edits a shared draft, as a plain recipe would. But a function's result may be meant as a
    // copy, and writing it into the draft would also change the other place, such as an undo history.
    const mayBeCopy = !run.log.isCertainVersionOf(old, fresh);
    if (mayBeCopy && (sharedDrafts.has(draft) || newObjects.isInResult(draft))) return false;
    const node = newObjects.nodeOf(fresh);
    // Writing `{ previous: draft }` into that same draft would lose its fields, and make a cycle.
    if (holdsDraft(node, draft) || !this.#canBeWritten(old, fresh, node)) return false;
    return this.#tryEditing(new DraftReader(draft), old, fresh, 'held');
  }

  /** Whether writing the new value's fields into a draft of the old value reproduces the new value. */
  #canBeWritten(old: object, fresh: object, node: NewObject | undefined): boolean {
    if (isSetWithNullish(fresh)) return false;
    // If a new instance has the same fields as the old one, then what changed is private.
    if (isClassInstance(fresh) && changedEntries([fresh, old], this.#context).length === 0)
      return false;
    // The cycle would lead back to the new value, and not to the draft.
    return node?.startsCycle !== true;
  }

  /** Plans the changes inside a draft. Returns false if the draft has to be replaced instead. */
  #tryEditing(target: DraftReader, old: object, fresh: object, origin: DraftOrigin): boolean {
    // A `flow` may have turned the value into another type and back. Such versions cannot be compared.
    const versions = this.#context.run.log
      .versionsOf(fresh, old)
      .filter((each) => each === fresh || (each !== old && haveSameType(each, fresh))) as object[];
    versions.push(old);
    const task =
      target.form === Form.Array || target.form === Form.Set
        ? this.#taskForList(target, versions, origin)
        : this.#taskForEntries(target, versions);
    if (task) this.#tasks.push({ task, depth: deeper(this.#depth) });
    return task !== undefined;
  }

  #taskForEntries(target: DraftReader, versions: object[]): Task | undefined {
    const changes = changedEntries(versions, this.#context);
    // A draft takes an assignment to this key as a change of its prototype.
    if (target.form === Form.Object && changes.some(({ key }) => key === '__proto__'))
      return undefined;
    return () => {
      for (const { key, before, after } of changes) this.change(target, key, before, after);
    };
  }

  #taskForList(target: DraftReader, versions: object[], origin: DraftOrigin): Task | undefined {
    const oldIndexes = pairElements(versions, this.#context);
    if (origin === 'new' && oldIndexes && isLongAndReversedOrNew(oldIndexes)) return undefined;
    const old = elementsOf(versions.at(-1));
    const fresh = elementsOf(versions[0]);
    if (!oldIndexes && target.form === Form.Array) {
      return () => {
        for (let at = 0; at < old.length; at++)
          if (old[at] !== fresh[at]) this.change(target, at, old[at], fresh[at]);
      };
    }
    // A shared list can be rearranged only once, because each plan starts from the same old indexes.
    if (this.#rearrangedLists?.has(target.draft)) return undefined;
    (this.#rearrangedLists ??= new Set()).add(target.draft);
    return () => this.#rearrange(target, old, fresh, oldIndexes ?? [...old.keys()]);
  }

  /** Plans the insertions, removals and moves in an array or Set. Each draft moves with its element. */
  #rearrange(
    list: DraftReader,
    old: readonly unknown[],
    fresh: readonly unknown[],
    oldIndexes: OldIndexes,
  ): void {
    requireSameElements(list, old, this.#context.run.snapshot);
    const keptIndexes = oldIndexes.map((from, to) =>
      from !== NEW && this.#tryKeepingElement(list, from, old[from], fresh[to]) ? from : NEW,
    );

    const isKept = old.map(() => false);
    for (const from of keptIndexes) if (from !== NEW) isKept[from] = true;
    const removedIndexes = [...old.keys()].filter((from) => !isKept[from]);
    for (const from of removedIndexes) {
      if (!isObject(old[from])) continue;
      const held = list.heldAt(from, old[from]);
      if (isObject(held)) this.#store.noteRemoval(list, held);
    }

    const slotAt = (to: number): Slot =>
      keptIndexes[to] === NEW
        ? this.#slotFor(list, old[oldIndexes[to] as number], fresh[to])
        : { value: list.read(keptIndexes[to]) };
    this.#writes.push(
      list.form === Form.Set
        ? setWrites(list, keptIndexes, removedIndexes, slotAt)
        : arrayWrites(list, keptIndexes, slotAt),
    );
  }

  #tryKeepingElement(list: DraftReader, key: number, old: unknown, fresh: unknown): boolean {
    if (is(old, fresh)) return true;
    if (!isObject(old) || !isObject(fresh) || !haveSameType(old, fresh)) return false;
    return (
      this.#context.run.log.isVersionOf(old, fresh) &&
      this.#tryKeepingForVersion({ parent: list, key, held: list.heldAt(key, old), old, fresh })
    );
  }
}
