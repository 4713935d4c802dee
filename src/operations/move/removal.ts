// The first half of a move: removing the item from its source.

import { WRITING, createOperation } from '../../compile/operation.js';
import { write } from '../../compile/run.js';
import { identity } from '../../compile/interpreter/subpaths.js';
import { PathError } from '../../core/errors.js';
import { is } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import { type Frame, type Watcher, skipStationarySteps, watching } from '../../core/watching.js';
import { elementsIn, positionOf } from './elements.js';

export interface Removal {
  readonly item: unknown;
  /** The data without the item. */
  readonly dataWithoutItem: unknown;
  /** If the item was an element: its list before and after the removal, and where it was. */
  readonly list:
    { readonly before: unknown; readonly after: unknown; readonly position: number } | undefined;
}

const operation = /* @__PURE__ */ createOperation(WRITING);

export const writeWatched = (path: unknown, watcher: Watcher, data: unknown): unknown =>
  write(operation, watching(path, watcher), identity, data);

export const tooMany = (side: string): PathError =>
  new PathError(
    'TOO_MANY_MATCHES',
    `move needs one match of its ${side} path, but found several. Narrow the path, as with find.`,
  );

function isElement(frame: Frame): boolean {
  const position = positionOf(frame);
  return position !== undefined && position < elementsIn(frame.above?.value).length;
}

/** Removes the only match of the path. Returns `undefined` if there is no match. */
export function removeItem(path: unknown, data: unknown): Removal | undefined {
  let source: Frame | undefined;
  let list: Removal['list'];
  const watcher: Watcher = {
    onMatch(frame) {
      const origin = skipStationarySteps(frame);
      // An absent key matches with the value `undefined`, but there is nothing to move.
      if (frame.value === undefined && !isElement(origin)) return undefined;
      if (source) throw tooMany('first');
      source = origin;
      return NONE;
    },
    onResult(frame, result) {
      if (frame === source?.above && isElement(source))
        list = { before: frame.value, after: result, position: positionOf(source) as number };
      return result;
    },
  };
  const dataWithoutItem = writeWatched(path, watcher, data);
  return source && !is(dataWithoutItem, data)
    ? { item: source.value, dataWithoutItem, list }
    : undefined;
}
