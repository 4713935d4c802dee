import { fail } from '../core/errors.js';
import { isPlainObject } from '../core/forms.js';
import { settings } from './settings.js';

/**
 * The options of {@link configure}.
 *
 * @group Engine
 */
export interface Options {
  /**
   * Whether a path may run as generated code, once it has done enough work to repay that. The
   * default is `true`. With `'eager'` every path does from its first call, which is for tests.
   */
  readonly codegen?: boolean | 'eager' | undefined;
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
  const fix = "Pass { codegen: true }, with true, false or 'eager'";
  if (!isPlainObject(options)) fail('INVALID_ARGUMENT', 'configure', 'an object', options, fix);
  for (const name of Object.keys(options)) {
    if (name !== 'codegen') fail('INVALID_ARGUMENT', 'configure', 'a known option', name, fix);
  }
  const { codegen } = options;
  if (codegen === undefined) return;
  if (typeof codegen !== 'boolean' && codegen !== 'eager')
    fail('INVALID_ARGUMENT', 'configure', "a boolean or 'eager'", codegen, fix);
  settings.disabled = !codegen;
  settings.eager = codegen === 'eager';
}
