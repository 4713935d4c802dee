// Runs consecutive stages of a `flow` so that each container is copied only once.
//
// One stage copies every container on its path. So 1,000 stages that each edit one row of a table
// would copy the table 1,000 times. But nobody has seen the first copy yet, so the later stages can
// safely write into it.
//
// The steps still run in the interpreter, which decides what matches and what is an error. A tracer
// watches their results. If a child has changed and the batch owns its container, the tracer stores
// the new child there, and hands the step the old child. The step then sees no change, and makes
// no copy.
//
// Before any user code can see a copy, the batch stops writing to it and to everything inside it.

import { checkSteps } from '../../compile/check.js';
import { NOTHING_COLLECTED, interpret, stepsOf } from '../../compile/interpreter/interpret.js';
import { identity } from '../../compile/interpreter/subpaths.js';
import { WRITING } from '../../compile/operation.js';
import { settings } from '../../compile/settings.js';
import { withPathShown } from '../../compile/failed-path.js';
import {
  Form,
  formOf,
  getPrototypeOf,
  hasOwn,
  is,
  isArray,
  isPlainData,
  isPlainPrototype,
} from '../../core/forms.js';
import { readPresent } from '../../core/keys.js';
import type { OnMatch, RunContext, Tracer } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { settleRoot } from '../../core/root.js';
import type { PathEdit } from '../../core/updater-path.js';
import { isPrivateCopy, tryWritingInPlace } from './in-place.js';

/**
 * The record of one container that the batch owns. A record is valid only while `holder` is the
 * current record of the parent container. So dropping one record invalidates all records below it.
 */
interface Ownership {
  readonly holder: Ownership | undefined;
  /** The keys that a stage has removed. They are only recorded for a bridge. */
  removedKeys: Set<string> | undefined;
}

/** An object treats `1` and `'1'` as one key. A Map does not, but confusing them only causes an extra copy. */
const keyText = (key: unknown): string => (Object(key) === key ? '' : String(key));

/** Whether reading the key may have run a getter of the user's class, with the container as `this`. */
const mayRunGetter = (container: unknown, key: unknown): boolean =>
  formOf(container) !== Form.Map &&
  !hasOwn(container, key) &&
  (key as PropertyKey) in (container as object) &&
  !isPlainPrototype(getPrototypeOf(container));

const createOwnership = (parent: Frame | undefined): Ownership => ({
  holder: parent?.ownership,
  removedKeys: undefined,
});

/** One value on the path of the stage that is running. */
class Frame implements Tracer {
  /** The value's record if the batch owns it. Otherwise, the record for a copy of the value. */
  ownership: Ownership;
  isOwned: boolean;
  /** Whether the stage's callback received this value. */
  isMatch = false;
  /** Whether the step's copy of the value must not be written to later. */
  mustNotReuseCopy = false;

  constructor(
    readonly batch: Batch,
    readonly parent: Frame | undefined,
    readonly key: unknown,
    readonly value: unknown,
  ) {
    const record = !parent || parent.isOwned ? batch.copies.get(value) : undefined;
    this.isOwned = record !== undefined && record.holder === parent?.ownership;
    this.ownership = this.isOwned ? (record as Ownership) : createOwnership(parent);
    batch.latest = this;
  }

  enter(child: unknown, key: unknown): Tracer {
    if (this.isOwned && mayRunGetter(this.value, key)) this.release();
    return new Frame(this.batch, this, key, child);
  }

  leave(result: unknown): unknown {
    if (is(this.value, result)) return result;
    if (this.isOwned) this.batch.copies.delete(this.value);
    if (!this.isMatch && !this.mustNotReuseCopy && isPrivateCopy(this.value, result))
      this.batch.copies.set(result, this.ownership);
    return this.parent && this.parent.#tryStoring(this, result) ? this.value : result;
  }

  /** Stops writing to the value and to all copies inside it, because user code can see them. */
  release(): void {
    if (!this.isOwned) return;
    this.batch.copies.delete(this.value);
    this.isOwned = false;
    this.ownership = createOwnership(this.parent);
  }

  #tryStoring(child: Frame, edited: unknown): boolean {
    if (settings.journal && this.#needsNewVersion(child, edited)) return false;
    return this.isOwned && tryWritingInPlace(this.value as object, child.key, edited);
  }

  /**
   * An Immer bridge compares the versions of a container, to learn which drafts have moved or been replaced.
   * Two changes would be misread if they were merged with others into one version: replacing, adding
   * or removing an element of an array, and adding a key again that was removed.
   */
  #needsNewVersion({ key, isMatch, value }: Frame, edited: unknown): boolean {
    if (isArray(this.value)) {
      this.mustNotReuseCopy = isMatch || value === undefined;
      return this.mustNotReuseCopy;
    }
    const { ownership } = this;
    if (edited === NONE) (ownership.removedKeys ??= new Set()).add(keyText(key));
    const isAddedAgain =
      edited !== NONE &&
      ownership.removedKeys?.has(keyText(key)) === true &&
      readPresent(this.value, key) === NONE;
    if (isAddedAgain) ownership.removedKeys = undefined;
    return isAddedAgain;
  }
}

/** Whether `configure({ freeze: true })` would have frozen the value, along with the data around it. */
function isFreezable({ parent }: Frame): boolean {
  if (!parent) return true;
  const { value } = parent;
  return (
    (isPlainData(value) || isArray(value) || formOf(value) === Form.Map) && isFreezable(parent)
  );
}

/** The batch is also the tracer at the start of each path, before any step has run. */
export class Batch implements Tracer {
  /** The copies that the stages have made so far. */
  readonly copies = new Map<unknown, Ownership>();
  /** The newest frame. When the callback is called, it is the frame of the match. */
  latest: Frame | undefined;
  #edit: OnMatch = identity;

  /** Applies one stage to the result of the previous stage, which it may modify. */
  apply({ path, edit }: PathEdit, data: unknown): unknown {
    const root = new Frame(this, undefined, undefined, data);
    this.#edit = edit;
    try {
      const steps = checkSteps(stepsOf(settings.journal ? settings.journal.watch(path) : path));
      const edited = interpret(steps, data, this.#onMatch, WRITING, NOTHING_COLLECTED, 0, this);
      return settleRoot(data, root.leave(edited));
    } catch (error) {
      throw withPathShown(error, path);
    }
  }

  /**
   * The interpreter reports the root when it starts, and again if a bridge has wrapped the path. No
   * step has run then, so `at` is 0. The root already has its frame, which is still the latest.
   */
  enter(value: unknown, key: unknown, _: RunContext, at: number): Tracer {
    return at === 0 ? this : (this.latest as Frame).enter(value, key);
  }

  leave(result: unknown): unknown {
    return result;
  }

  readonly #onMatch = (match: unknown): unknown => {
    const frame = this.latest as Frame;
    frame.isMatch = true;
    frame.release();
    if (settings.freeze && isFreezable(frame)) settings.freeze(match);
    // The user's callback must not receive the batch as `this`.
    const edit = this.#edit;
    return edit(match);
  };
}
