// The second half of a move. A step would write over an element, so where the path ends at one, the
// step writes nothing, and the item is inserted into the list that the step gives back.

import { settings } from '../../compile/settings.js';
import { formOf, isArray, isIndexed } from '../../core/forms.js';
import { failIndex } from '../../core/indices.js';
import { editItems } from '../../core/items.js';
import { writeKey } from '../../core/keys.js';
import { PART } from '../../core/navigator.js';
import { type Frame, type Watcher, skipStationarySteps } from '../../core/watching.js';
import { elementsIn, isList, positionOf, withElementAt } from './elements.js';
import { type Removal, tooMany } from './removal.js';

/** Stands in for an item that is `undefined`, which a step would take for nothing to write. */
const UNDEFINED_ITEM = /* @__PURE__ */ Symbol('blank');

/** The frame of an absent element that the path went through, with no default supplied for it. */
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
  /** What is still to be done to a frame's result. */
  readonly #pendingEdits = new Map<Frame | undefined, (result: unknown) => unknown>();
  /** The frame that has put the item's own list back as it was, while it looks there. */
  #retryFrame: Frame | undefined;
  #endsInOwnList = false;

  constructor(removal: Removal) {
    this.#removal = removal;
  }

  readonly onMatch = (frame: Frame): unknown => {
    const end = skipStationarySteps(frame);
    const position = positionOf(end);
    const list = end.above?.value;
    if (this.#retryFrame) {
      if (position !== undefined && list === this.#removal.list?.before)
        this.#insert(this.#retryFrame, end, position);
      return end.value;
    }
    const absent = findMissingAncestor(end);
    if (absent) this.#pendingEdits.set(absent, () => undefined);
    else if (position === undefined) return this.#valueFor(end);
    else if (list === this.#removal.list?.after) this.#endsInOwnList = true;
    else this.#insert(end.above, end, position);
    return end.value;
  };

  readonly onResult = (frame: Frame, result: unknown): unknown => {
    if (this.#retryFrame) return frame.value;
    const { list } = this.#removal;
    const leavesOwnList =
      list && frame.value === list.after && skipStationarySteps(frame) === frame;
    if (leavesOwnList && (this.#endsInOwnList || !this.isPlaced)) {
      // In the item's own list, the last step means the list as the caller saw it.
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

  #insert(into: Frame | undefined, end: Frame, position: number): void {
    const { length } = elementsIn(end.above?.value);
    if (position > length) failIndex('move', length, end.key);
    this.#markPlaced();
    this.#pendingEdits.set(into, (list) => withElementAt(list, position, this.#removal.item));
  }

  /** What to write at a key, a gap or any other place that is no element. */
  #valueFor({ above, value, key }: Frame): unknown {
    const { item } = this.#removal;
    const isInList = isList(above?.value) || key === PART;
    if (item === undefined && (isInList ? isArray(value) : key === undefined)) return value;
    this.#markPlaced();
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
