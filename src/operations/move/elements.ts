// `move` treats a list element differently from the value at a key: adding or removing an element
// shifts its neighbours. A list is an array, a Set or a custom indexed container.

import { settings } from '../../compile/settings.js';
import { Form, formOf, is, isIndexed } from '../../core/forms.js';
import { toArrayIndex } from '../../core/indices.js';
import { listItems, withItems } from '../../core/items.js';
import { KIND, type Navigator, PART } from '../../core/navigator.js';
import type { Frame } from '../../core/watching.js';

export const elementsIn = (list: unknown): readonly unknown[] => listItems(list, 'move');

export const isList = (value: unknown): boolean =>
  isIndexed(value, formOf(value)) || formOf(value) === Form.Set;

/**
 * Returns the frame's position in its parent list, which may be past the end. Returns `undefined`
 * if the frame is not at an element of a list.
 */
export function positionOf({ above, value, key }: Frame): number | undefined {
  if (!above || key === PART || !isList(above.value)) return undefined;
  if (formOf(above.value) !== Form.Set) return key === undefined ? undefined : toArrayIndex(key);
  const position = elementsIn(above.value).findIndex((member) => is(member, value));
  return position < 0 ? undefined : position;
}

/** If the frame is at the insertion point of `beforeMatch` or `afterMatch`, returns its position. */
export function gapPositionOf({ context, at }: Frame): number | undefined {
  const { [KIND]: kind, arg } = Object(context.steps[at - 1]) as Partial<Navigator>;
  return kind?.name === 'gap' ? arg : undefined;
}

export function withElementAt(list: unknown, position: number, element: unknown): unknown {
  const elements = [...elementsIn(list)];
  elements.splice(position, 0, element);
  const result = withItems(list, elements, 'move');
  settings.journal?.inserted?.(result, position);
  return result;
}
