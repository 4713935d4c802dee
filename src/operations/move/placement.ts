// The second half of a move: storing the item at the destination.
//
// A normal write would overwrite an element, but `move` must insert. So if the path ends at an
// element, we leave that element unchanged and schedule an edit for its list. The edit inserts the
// item when the transform returns through the list.
//
// `Placement` is a watcher (see core/watching.ts). `onMatch` is called at the end of the path, and
// `onResult` for each value on the way back to the root.

import { settings } from '../../compile/settings.js';
import { formOf, isArray, isIndexed } from '../../core/forms.js';
import { failIndex } from '../../core/indices.js';
import { editItems } from '../../core/items.js';
import { writeKey } from '../../core/keys.js';
import { PART } from '../../core/navigator.js';
import { type Frame, type Watcher, skipStationarySteps } from '../../core/watching.js';
import { elementsIn, gapPositionOf, isList, positionOf, withElementAt } from './elements.js';
import { type Removal, tooMany } from './removal.js';

/**
 * A temporary placeholder for an item that is `undefined`. Writing `undefined` to an empty place
 * looks like no change, so the step would store nothing.
 */
const UNDEFINED_ITEM = /* @__PURE__ */ Symbol('blank');

/**
 * Moving to `['rows', 99, 'tags', 0]` must not create row 99. This returns the frame of such a
 * missing element, unless a step such as `nilToVal` has supplied a default for it.
 */
function findMissingAncestor(end: Frame): Frame | undefined {
  for (let below = end; below.above;) {
    const frame = skipStationarySteps(below.above);
    const list = frame.above?.value;
    const isSupplied = below.key === undefined && below.value !== undefined;
    const isAbsent = frame.value === undefined && frame.key !== PART;
    if (isAbsent && !isSupplied && isIndexed(list, formOf(list))) return frame;
    below = frame;
  }
  return undefined;
}

export class Placement implements Watcher {
  isPlaced = false;
  readonly #removal: Removal;
  /** Edits to apply to a frame's result when the transform returns through that frame. */
  readonly #pendingEdits = new Map<Frame | undefined, (result: unknown) => unknown>();
  /** Set while the rest of the path is run again from this frame, on the item's original list. */
  #retryFrame: Frame | undefined;
  /** Whether the path has matched an element of the list that the item was removed from. */
  #endsInOwnList = false;

  constructor(removal: Removal) {
    this.#removal = removal;
  }

  readonly onMatch = (frame: Frame): unknown => {
    const end = skipStationarySteps(frame);
    const position = positionOf(end);
    const list = end.above?.value;
    if (this.#retryFrame) {
      // A retry only looks for a position in the original list. Any other match was handled before.
      if (list === this.#removal.list?.before) this.#insertInOwnList(end);
      return end.value;
    }
    const absent = findMissingAncestor(end);
    if (absent) {
      // Discard whatever the later steps create below the missing element.
      this.#pendingEdits.set(absent, () => undefined);
    } else if (
      (position ?? gapPositionOf(end)) !== undefined &&
      list === this.#removal.list?.after
    ) {
      // The removal has shifted this position, so `onResult` will look it up again.
      this.#endsInOwnList = true;
    } else if (position === undefined) {
      return this.#valueFor(end);
    } else {
      this.#insert(end.above, end, position);
    }
    return end.value;
  };

  readonly onResult = (frame: Frame, result: unknown): unknown => {
    // A retry must write nothing, so each step gets its old value back.
    if (this.#retryFrame) return frame.value;
    const { list } = this.#removal;
    const leavesOwnList =
      list && frame.value === list.after && skipStationarySteps(frame) === frame;
    if (leavesOwnList && (this.#endsInOwnList || !this.isPlaced)) {
      // When an item moves within its own list, the last step refers to the list as the caller saw
      // it. So run the rest of the path again on the list that still contains the item. We ignore
      // the result: the run only serves to call `onMatch`, which schedules the insertion.
      this.#retryFrame = frame;
      frame.context.next(list.before, frame.at, frame.key);
      this.#retryFrame = undefined;
      this.#endsInOwnList = false;
    }
    const edit = this.#pendingEdits.get(frame);
    return edit ? edit(result) : result;
  };

  #markPlaced(): void {
    if (this.isPlaced) throw tooMany('second');
    this.isPlaced = true;
    settings.journal?.storing(this.#removal.item, 'moved item');
  }

  /** Inserts the item where a retry has matched. `end` is in the list that still has the item. */
  #insertInOwnList(end: Frame): void {
    const gap = gapPositionOf(end);
    const origin = this.#removal.list?.position ?? 0;
    // If the item was removed before the gap, the gap's position is now one less.
    const position = gap === undefined ? positionOf(end) : gap > origin ? gap - 1 : gap;
    if (position !== undefined) this.#insert(this.#retryFrame, end, position);
  }

  #insert(into: Frame | undefined, end: Frame, position: number): void {
    const { length } = elementsIn(end.above?.value);
    if (position > length) failIndex('move', length, end.key);
    this.#markPlaced();
    this.#pendingEdits.set(into, (list) => withElementAt(list, position, this.#removal.item));
  }

  /** Returns the value to write at a destination that is not an element, such as a key or `AFTER_ELEM`. */
  #valueFor({ above, value, key }: Frame): unknown {
    const { item } = this.#removal;
    const isInList = isList(above?.value) || key === PART;
    // `undefined` can only be stored as an element or at a key. It cannot replace a range such as
    // `srange(0, 1)`, or a value that has no key, such as the root.
    const canHoldUndefined = isInList ? !isArray(value) : key !== undefined;
    if (item === undefined && !canHoldUndefined) return value;
    this.#markPlaced();
    // An array that is moved to a range goes before the range's elements, so that none is lost.
    if (key === PART && isArray(value) && isArray(item)) return [...item, ...value];
    if (item !== undefined) return item;
    this.#pendingEdits.set(above, (container) =>
      isInList
        ? editItems(container, (each) => (each === UNDEFINED_ITEM ? undefined : each), 'move')
        : writeKey(container, key, undefined),
    );
    return UNDEFINED_ITEM;
  }
}
