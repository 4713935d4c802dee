// Arrays, and what stands in for them: a missing value, or a user's indexed container.

import { FILTER_FIRST, fail } from './errors.js';
import { Form, formOf, is, isArray, isKeyed } from './forms.js';
import { listItems, withItems } from './items.js';
import { NONE } from './none.js';

export function sequenceOf(data: unknown, step: string): readonly unknown[] {
  const form = formOf(data);
  const isIndexed = form === Form.Custom ? !isKeyed(data, form) : form === Form.Array;
  if (!isIndexed && form !== Form.Nullish) {
    fail('WRONG_CONTAINER', step, 'an array', data, FILTER_FIRST);
  }
  return listItems(data, step);
}

export const sameElements = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.findIndex((element, at) => !is(element, right[at])) < 0;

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
    ? edited
    : fail('INVALID_REPLACEMENT', step, 'an array to write', edited, 'Wrap the value in an array');
}

export function requireIndex(step: string, index: unknown, last: number): number {
  if (!Number.isInteger(index) || (index as number) < 0 || (index as number) > last) {
    const needed = last < 0 ? 'an array with elements for its index' : `an index from 0 to ${last}`;
    fail('OUT_OF_RANGE', step, needed, index, 'Check the index, or use at(index) to skip it');
  }
  return index as number;
}
