import { fail } from '../core/errors.js';
import { isPlainObject } from '../core/forms.js';
import { settings } from './settings.js';

/**
 * The options of {@link configure}.
 *
 * @group Engine
 */
export interface Options {
  /** Whether hot paths may run as generated code. The default is `true`. */
  readonly codegen?: boolean | undefined;
}

/**
 * Sets options for every copy of the library in the app, from the next call on. Under a Content
 * Security Policy without `unsafe-eval`, `codegen: false` avoids even the one violation report.
 *
 * @example
 * ```ts
 * configure({ codegen: false });
 * select([ALL, 'n'], [{ n: 1 }]); // => [1]
 * ```
 * @group Engine
 */
export function configure(options: Options): void {
  const fix = 'Pass { codegen: true } or { codegen: false }';
  if (!isPlainObject(options)) fail('INVALID_ARGUMENT', 'configure', 'an object', options, fix);
  for (const name of Object.keys(options)) {
    if (name !== 'codegen') fail('INVALID_ARGUMENT', 'configure', 'a known option', name, fix);
  }
  const { codegen } = options;
  if (codegen === undefined) return;
  if (typeof codegen !== 'boolean')
    fail('INVALID_ARGUMENT', 'configure', 'a boolean', codegen, fix);
  settings.disabled = !codegen;
}
