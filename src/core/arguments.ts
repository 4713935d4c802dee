import { fail } from './errors.js';
import { Form, formOf, isPlainObject } from './forms.js';
import { itemsOf } from './items.js';

export function requireInteger(step: string, value: unknown): number {
  if (!Number.isInteger(value)) {
    fail('INVALID_ARGUMENT', step, 'an integer', value, 'Check where the index comes from');
  }
  return value as number;
}

/** Validates an array or Set of keys or members, and copies it so later changes have no effect. */
export function requireList(step: string, value: unknown): unknown[] {
  if (!Array.isArray(value) && formOf(value) !== Form.Set) {
    fail('INVALID_ARGUMENT', step, 'an array or Set', value, 'Wrap the values in an array');
  }
  return Array.from(itemsOf(value, step));
}

/**
 * Validates an options object whose only allowed option is `name`, and returns that option. It must
 * be `undefined`, or its `typeof` must be one of `types`.
 */
export function readOption(step: string, options: unknown, name: string, types: string[]): unknown {
  if (options === undefined) return undefined;
  const fix = `Pass { ${name} }, with a ${types.join(' or ')}`;
  if (!isPlainObject(options)) fail('INVALID_ARGUMENT', step, 'an object of options', options, fix);
  const other = Object.keys(options).find((each) => each !== name);
  if (other !== undefined) fail('INVALID_ARGUMENT', step, 'a known option', other, fix);
  const value = options[name];
  if (value !== undefined && !types.includes(typeof value))
    fail('INVALID_ARGUMENT', step, `a valid value for ${name}`, value, fix);
  return value;
}
