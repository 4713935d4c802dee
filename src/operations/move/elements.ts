// Tells an element, whose neighbours shift when it comes or goes, from the value at a key.

import { settings } from '../../compile/settings.js';
import { Form, formOf, is, isIndexed } from '../../core/forms.js';
import { indexOf } from '../../core/indices.js';
import { listItems, withItems } from '../../core/items.js';
import { PART } from '../../core/navigator.js';
import type { Frame } from '../../core/watching.js';

export const elementsIn = (list: unknown): readonly unknown[] => listItems(list, 'move');

export const isList = (value: unknown): boolean =>
  isIndexed(value, formOf(value)) || formOf(value) === Form.Set;

/** The position that a step went to in a list, which may be past its end; or else `undefined`. */
export function positionOf({ above, value, key }: Frame): number | undefined {
  if (!above || key === PART || !isList(above.value)) return undefined;
  if (formOf(above.value) !== Form.Set) return key === undefined ? undefined : indexOf(key);
  const position = elementsIn(above.value).findIndex((member) => is(member, value));
  return position < 0 ? undefined : position;
}

export function withElementAt(list: unknown, position: number, element: unknown): unknown {
  const elements = [...elementsIn(list)];
  elements.splice(position, 0, element);
  const result = withItems(list, elements, 'move');
  settings.journal?.inserted?.(result, position);
  return result;
}
