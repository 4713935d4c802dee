// A sequence is an array or a custom indexed container. `null` and `undefined` count as empty ones.

import { sameElements } from './copies.js';
import { fail, failContainer } from './errors.js';
import { Form, formOf, isArray, isIndexed } from './forms.js';
import { elementsOf, listItems, withItems } from './items.js';
import { NONE } from './none.js';

export function sequenceOf(data: unknown, step: string): readonly unknown[] {
  const form = formOf(data);
  if (!isIndexed(data, form) && form !== Form.Nullish) {
    failContainer(step, 'an array', data);
  }
  return listItems(data, step);
}

/** Returns the sequence with new elements, or the same reference if they equal the `old` ones. */
export const withElements = (
  data: unknown,
  old: readonly unknown[],
  elements: unknown[],
  step: string,
): unknown => (sameElements(old, elements) ? data : withItems(data, elements, step));

/**
 * Validates the array that a callback returned to replace several elements. `NONE`, `null` and
 * `undefined` count as an empty array.
 */
export function replacementList(edited: unknown, step: string): readonly unknown[] {
  if (edited === NONE || edited == null) return [];
  return isArray(edited)
    ? elementsOf(edited)
    : fail('INVALID_REPLACEMENT', step, 'an array to write', edited, 'Wrap the value in an array');
}

export function requireIndex(step: string, index: unknown, last: number, fix: string): number {
  if (!Number.isInteger(index) || (index as number) < 0 || (index as number) > last) {
    const needed = last < 0 ? 'an array with elements for its index' : `an index from 0 to ${last}`;
    fail('OUT_OF_RANGE', step, needed, index, fix);
  }
  return index as number;
}
