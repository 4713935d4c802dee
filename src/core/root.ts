import { Form, formOf, isPlainObject } from './forms.js';
import { editItems } from './items.js';
import { NONE } from './none.js';

/** The result of a whole transform. The root has no container to leave, so `NONE` empties it. */
export const settleRoot = (data: unknown, edited: unknown): unknown =>
  edited === NONE ? emptied(data) : edited;

export function emptied(data: unknown): unknown {
  const form = formOf(data);
  const isLeaf = form === Form.Other || form === Form.Nullish || form === Form.String;
  const canBeEmpty = form === Form.Object ? isPlainObject(data) : !isLeaf;
  return canBeEmpty ? editItems(data, () => NONE, 'NONE') : undefined;
}
