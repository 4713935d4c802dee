import { Form, formOf, isPlainObject } from './forms.js';
import { editItems } from './items.js';
import { NONE } from './none.js';

/** The result of a whole transform. The root has no container to leave, so `NONE` empties it. */
export function settleRoot(data: unknown, edited: unknown): unknown {
  if (edited !== NONE) return edited;
  const form = formOf(data);
  const canBeEmpty = form === Form.Object ? isPlainObject(data) : form >= Form.Set;
  return canBeEmpty ? editItems(data, () => NONE, 'NONE') : undefined;
}
