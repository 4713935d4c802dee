import { Form, formOf, isObject, isPlainObject } from './forms.js';
import { editItems } from './items.js';
import { NONE } from './none.js';

/**
 * Returns the final result of a transform. The root cannot be removed from a container, so `NONE`
 * empties it instead.
 */
export const settleRoot = (data: unknown, edited: unknown): unknown =>
  edited === NONE ? emptied(data) : edited;

/**
 * Returns an empty collection of the same type, or `undefined` if the value is not a collection.
 */
export function emptied(data: unknown): unknown {
  const form = formOf(data);
  const isLeaf = form === Form.Other || !isObject(data);
  const canBeEmpty = form === Form.Object ? isPlainObject(data) : !isLeaf;
  return canBeEmpty ? editItems(data, () => NONE, 'NONE') : undefined;
}
