// The second half of a move. A step would write over an element, so where the path ends at one, the
// step writes nothing, and the item is inserted into the list that the step gives back.

import { settings } from '../../compile/settings.js';
import { formOf, isArray, isIndexed } from '../../core/forms.js';
import { failIndex } from '../../core/indices.js';
import { editItems } from '../../core/items.js';
import { writeKey } from '../../core/keys.js';
import { PART } from '../../core/navigator.js';
import { type Frame, type Watcher, arrivalOf } from '../../core/watching.js';
import { elementsIn, isList, positionOf, withElementAt } from './elements.js';
import { type Taken, tooMany } from './take.js';

/** Stands in for an item that is `undefined`, which a step would take for nothing to write. */
const BLANK = /* @__PURE__ */ Symbol('blank');

/** The frame of an absent element that the path went through, with no default supplied for it. */
function absentOnTheWay(end: Frame): Frame | undefined {
  for (let below = end; below.above;) {
    const frame = arrivalOf(below.above);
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
  readonly #taken: Taken;
  /** What is still to be done to a frame's result. */
  readonly #amendments = new Map<Frame | undefined, (result: unknown) => unknown>();
  /** The frame that has put the item's own list back as it was, while it looks there. */
  #lookingBack: Frame | undefined;
  #endsInOwnList = false;

  constructor(taken: Taken) {
    this.#taken = taken;
  }

  readonly onMatch = (frame: Frame): unknown => {
    const end = arrivalOf(frame);
    const position = positionOf(end);
    const list = end.above?.value;
    if (this.#lookingBack) {
      if (position !== undefined && list === this.#taken.list?.before)
        this.#insert(this.#lookingBack, end, position);
      return end.value;
    }
    const absent = absentOnTheWay(end);
    if (absent) this.#amendments.set(absent, () => undefined);
    else if (position === undefined) return this.#valueFor(end);
    else if (list === this.#taken.list?.after) this.#endsInOwnList = true;
    else this.#insert(end.above, end, position);
    return end.value;
  };

  readonly onResult = (frame: Frame, result: unknown): unknown => {
    if (this.#lookingBack) return frame.value;
    const { list } = this.#taken;
    const leavesOwnList = list && frame.value === list.after && arrivalOf(frame) === frame;
    if (leavesOwnList && (this.#endsInOwnList || !this.isPlaced)) {
      // In the item's own list, the last step means the list as the caller saw it.
      this.#lookingBack = frame;
      frame.context.next(list.before, frame.at, frame.key);
      this.#lookingBack = undefined;
      this.#endsInOwnList = false;
    }
    const amend = this.#amendments.get(frame);
    return amend ? amend(result) : result;
  };

  #claim(): void {
    if (this.isPlaced) throw tooMany('second');
    this.isPlaced = true;
    settings.journal?.storing(this.#taken.item, 'moved item');
  }

  #insert(into: Frame | undefined, end: Frame, position: number): void {
    const { length } = elementsIn(end.above?.value);
    if (position > length) failIndex('move', length, end.key);
    this.#claim();
    this.#amendments.set(into, (list) => withElementAt(list, position, this.#taken.item));
  }

  /** What to write at a key, a gap or any other place that is no element. */
  #valueFor({ above, value, key }: Frame): unknown {
    const { item } = this.#taken;
    const isInList = isList(above?.value) || key === PART;
    if (item === undefined && (isInList ? isArray(value) : key === undefined)) return value;
    this.#claim();
    if (key === PART && isArray(value) && isArray(item)) return [...item, ...value];
    if (item !== undefined) return item;
    this.#amendments.set(above, (container) =>
      isInList
        ? editItems(container, (each) => (each === BLANK ? undefined : each), 'move')
        : writeKey(container, key, undefined),
    );
    return BLANK;
  }
}
