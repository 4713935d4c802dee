// Decides what to assign for each object that an edit stores. After the call, the recipe must be able
// to mutate the stored value without changing the old state or the caller's object. In order, we use:
//
// 1. The value itself, if it is a draft.
// 2. A displaced draft of the value, because the recipe may still be holding that draft.
// 3. The value itself, if the recipe had assigned it, or if Immer does not draft it.
// 4. A new draft of an empty container, filled child by child, if the value holds any of the above.
// 5. A new draft of the value. This is the usual case.
// 6. A deep copy, if Immer cannot make or finish a draft here, or if the value has a cycle.

import { Form, formOf, getPrototypeOf, isArray, isObject } from '../../../core/forms.js';
import { withItems } from '../../../core/items.js';
import { childAt, elementsOf, forEachChild, hasKey, listKeys } from '../children.js';
import { DraftReader } from '../draft-reader.js';
import { isDraftable, isSetWithNullish, keepsPrototypeInImmer } from '../draftable.js';
import type { EditContext } from '../edit-context.js';
import { isDraft } from '../internals.js';
import { withoutDrafts } from '../read/snapshot.js';
import { type Slot, type Write, appendTo, assignKey } from '../writes.js';
import { NewObjectCopier, deepCopy } from './copy.js';
import { DisplacedDrafts } from './displaced-drafts.js';
import { Freezer } from './freeze.js';
import { withoutWrittenDrafts } from './instances.js';
import type { NewObject } from './new-objects.js';

/** A request to store `fresh` in `parent`, in place of `old`. */
interface Request extends Slot {
  readonly parent: DraftReader;
  readonly old: unknown;
  readonly fresh: object;
}

/** Plans to edit a draft of `old` into `fresh`. Returns false if that is not possible. */
type EditDraft = (draft: object, old: object, fresh: object) => boolean;

const emptyLike = (value: object): object =>
  isArray(value) || value instanceof Map || value instanceof Set
    ? (withItems(value, [], 'A draft') as object)
    : (Object.create(getPrototypeOf(value)) as object);

/** Whether writing the value's children into a draft of an empty container reproduces the value. */
const canBeRebuilt = (value: object): boolean =>
  keepsPrototypeInImmer(value) &&
  !isSetWithNullish(value) &&
  (value instanceof Map || !hasKey(value, '__proto__'));

/** Every Immer finishes a draft that is assigned in an object or array. For a Map or Set, we need proof. */
const finishesDrafts = (parent: DraftReader, form = parent.form): boolean =>
  form === Form.Object || form === Form.Array || parent.internals?.acceptsDrafts(form) === true;

export class ValueStore {
  readonly #context: EditContext;
  readonly #editDraft: EditDraft;
  readonly #requests: Request[] = [];
  #preparedCount = 0;
  /** The requests for edited copies that a function made. They are prepared after all others. */
  #postponed: Request[] | undefined;
  /** The requests of case 5. They are finished together, so that an object stored twice has one copy. */
  readonly #toDraft: { readonly request: Request; readonly node: NewObject | undefined }[] = [];
  readonly #writes: Write[] = [];
  #displaced: DisplacedDrafts | undefined;
  #callerObjects: Set<object> | undefined;
  /** Whether a draft or a mutable object was assigned, which may put a draft in a second place. */
  hasStoredLiveObjects = false;

  constructor(context: EditContext, editDraft: EditDraft) {
    this.#context = context;
    this.#editDraft = editDraft;
  }

  /** Notes that the edit removes a child. `held` is the child's draft, or else the child itself. */
  noteRemoval(parent: DraftReader, held: object): void {
    if (Object.isFrozen(held)) return;
    const { run, oldState } = this.#context;
    if (isDraft(held) || run.snapshot.isAssigned(held))
      (this.#displaced ??= new DisplacedDrafts(this.#context)).add(held, parent.draft);
    else if (run.options.copiesNewObjects) oldState.add(held);
  }

  /** Asks to store an object. The slot has its final value after `finish`. */
  add(parent: DraftReader, old: unknown, fresh: object): Slot {
    const request = { parent, old, fresh, value: fresh };
    this.#requests.push(request);
    return request;
  }

  /** Decides how to store the next object. Returns false if there is none left. */
  prepareNext(): boolean {
    const request = this.#requests[this.#preparedCount];
    if (!request) {
      const postponed = this.#postponed?.pop();
      if (postponed) this.#prepare(postponed);
      return postponed !== undefined;
    }
    this.#preparedCount++;
    if (this.#mayBeCopy(request.fresh)) (this.#postponed ??= []).push(request);
    else this.#prepare(request);
    return true;
  }

  /** If the result has both a row and a function's edited copy of it, the row must get the displaced draft. */
  #mayBeCopy(value: object): boolean {
    const { log } = this.#context.run;
    const original = this.#displaced && log.earliestVersionOf(value);
    return original !== undefined && !log.isCertainVersionOf(original, value);
  }

  #prepare(request: Request): void {
    const existing = this.#existingValueFor(request);
    if (existing) {
      this.#assignLive(request, existing);
      return;
    }
    const { fresh } = request;
    const node = this.#context.newObjects.nodeOf(fresh);
    if (node?.holdsCycle) this.#assignLive(request, deepCopy(fresh));
    else if (node?.holdsLiveObject || this.#canReuseDraftsIn(request)) this.#rebuild(request);
    else this.#toDraft.push({ request, node });
  }

  /** Cases 1 to 3, which need no new draft. Returns `undefined` in any other case. */
  #existingValueFor({ parent, old, fresh }: Request): unknown {
    if (isDraft(fresh)) return finishesDrafts(parent) ? fresh : deepCopy(fresh);
    const displaced = this.#takeDisplacedDraft(parent, fresh);
    if (displaced) return displaced;
    if (!isDraftable(fresh)) return withoutWrittenDrafts(old, fresh);

    const assigned = this.#context.run.snapshot.assignedObjectFor(fresh);
    if (!assigned || !parent.acceptsDrafts || !this.#context.newObjects.isLive(fresh))
      return undefined;
    if (parent.form === Form.Array) this.#assignToSpareDraft(parent, assigned);
    return assigned;
  }

  /**
   * Immer 11 looks for drafts in an assigned object only if the object is still at the key where it was
   * assigned, and its array methods shift elements without telling it. So we also assign the object to
   * a spare draft, where it never moves.
   */
  #assignToSpareDraft(parent: DraftReader, assigned: object): void {
    const spare = parent.createDraft({});
    if (spare) this.#writes.push(() => assignKey(new DraftReader(spare), 'assigned', assigned));
  }

  #assignLive(request: Request, value: unknown): void {
    request.value = value;
    this.hasStoredLiveObjects ||= isDraft(value) || isDraftable(value);
  }

  /**
   * The earlier versions of a value, for which a displaced draft may be reused. What the caller passed
   * to `setval` did not come from the draft, even if the state holds the same constant.
   */
  #versionsFromDraft(value: object): unknown[] {
    const { log } = this.#context.run;
    const versions = log.versionsOf(value);
    const isFromCaller = this.#findCallerObjects().has(versions.at(-1) as object);
    return isFromCaller && !versions.some((version) => log.wasMoved(version)) ? [] : versions;
  }

  /** The objects that the caller passed to `setval`, with the children of those that are new. */
  #findCallerObjects(): Set<object> {
    if (this.#callerObjects) return this.#callerObjects;
    const objects = new Set(this.#context.run.log.callerValues());
    // A Set's iterator also visits the members that are added during the loop.
    for (const object of objects) {
      if (isDraft(object) || !isDraftable(object) || this.#context.isExisting(object)) continue;
      forEachChild(object, (child) => void objects.add(child));
    }
    return (this.#callerObjects = objects);
  }

  #takeDisplacedDraft(parent: DraftReader, fresh: object): object | undefined {
    const displaced = this.#displaced;
    if (!displaced || displaced.isEmpty) return undefined;
    // Where Immer may lose an assigned draft, it still finishes that container's own children.
    const requiredParent = finishesDrafts(parent) ? undefined : parent.draft;
    for (const version of this.#versionsFromDraft(fresh)) {
      const draft = displaced.take(version, requiredParent);
      if (draft && this.#editDraft(draft, version as object, fresh)) return draft;
    }
    return undefined;
  }

  /** Where Immer may lose a draft, rebuilding would reuse none, and would copy every child. */
  #canReuseDraftsIn({ parent, fresh }: Request): boolean {
    return this.#holdsDisplacedValue(fresh) && finishesDrafts(parent, formOf(fresh));
  }

  /** Whether some part of the value has a displaced draft. */
  #holdsDisplacedValue(value: object): boolean {
    const displaced = this.#displaced;
    const { run, newObjects } = this.#context;
    if (!displaced || displaced.isEmpty || run.log.isFromCaller(value)) return false;
    const containers = new Set(newObjects.nodeOf(value) ? [value] : []);
    for (const container of containers) {
      const children: object[] = [];
      forEachChild(container, (child) => void children.push(child));
      for (const child of children) {
        if (this.#versionsFromDraft(child).some((version) => displaced.has(version))) return true;
        if (newObjects.nodeOf(child)) containers.add(child);
      }
    }
    return false;
  }

  /** Immer 11 can lose a draft that is inside a new object. It never loses one that is assigned to a draft. */
  #rebuild(request: Request): void {
    const { parent, fresh } = request;
    const draft = canBeRebuilt(fresh) ? parent.createDraft(emptyLike(fresh)) : undefined;
    if (!draft) {
      this.#draftOrCopy(request, withoutDrafts(fresh) as object);
      return;
    }
    request.value = draft;

    const target = new DraftReader(draft);
    const slotFor = (child: unknown): Slot =>
      isObject(child) ? this.add(target, undefined, child) : { value: child };
    if (target.form === Form.Array || target.form === Form.Set) {
      const slots = elementsOf(fresh).map(slotFor);
      this.#writes.push(() => appendTo(target, slots, []));
      return;
    }
    for (const key of listKeys(fresh)) {
      const slot = slotFor(childAt(fresh, key));
      this.#writes.push(() => assignKey(target, key, slot.value));
    }
  }

  #draftOrCopy(request: Request, base: object): void {
    const draft = request.parent.createDraft(base);
    if (draft) request.value = draft;
    else this.#assignLive(request, deepCopy(request.fresh));
  }

  /** Fills the remaining slots. Returns the writes that fill the rebuilt containers. */
  finish(): Write[] {
    const copier = this.#createCopier();
    const freezer = new Freezer();
    for (const { request, node } of this.#toDraft) {
      const base = node && copier ? copier.copy(node) : request.fresh;
      if (node && request.parent.internals?.willFreeze) freezer.freeze(node, base);
      this.#draftOrCopy(request, base);
    }
    return this.#writes;
  }

  #createCopier(): NewObjectCopier | undefined {
    const { options, log } = this.#context.run;
    if (!options.copiesNewObjects) return undefined;
    const copier = new NewObjectCopier(log);
    for (const { request, node } of this.#toDraft) {
      if (node && request.parent.form === Form.Set) copier.keep(node);
      else if (node) copier.keepUncopyable(node);
    }
    return copier;
  }
}
