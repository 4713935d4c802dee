// Arrays, and what stands in for them: a missing value, or a user's indexed container.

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

/** The sequence with new elements; the very same one if they equal its `old` ones. */
export const withElements = (
  data: unknown,
  old: readonly unknown[],
  elements: unknown[],
  step: string,
): unknown => (sameElements(old, elements) ? data : withItems(data, elements, step));

/** The array that a transform gave in place of several matches. `NONE` and nullish are empty. */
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
