import { fail } from './errors.js';
import { Form, formOf } from './forms.js';
import { itemsOf } from './items.js';

export function requireInteger(step: string, value: unknown): number {
  if (!Number.isInteger(value)) {
    fail('INVALID_ARGUMENT', step, 'an integer', value, 'Check where the index comes from');
  }
  return value as number;
}

/** A private copy of an array or Set of keys or members. */
export function requireList(step: string, value: unknown): unknown[] {
  if (!Array.isArray(value) && formOf(value) !== Form.Set) {
    fail('INVALID_ARGUMENT', step, 'an array or Set', value, 'Wrap the values in an array');
  }
  return Array.from(itemsOf(value, step));
}
