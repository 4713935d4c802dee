import { fail } from '../core/errors.js';
import { isPlainObject } from '../core/forms.js';
import { freezeDeeply } from '../compile/freeze.js';
import { settings } from '../compile/settings.js';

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
  /**
   * For development: whether writes deeply freeze the plain objects, arrays, Maps and Sets of their
   * input and result, so that a callback which mutates them throws on the spot. The default is `false`.
   */
  readonly freeze?: boolean | undefined;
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
  const fix = "Pass { codegen: true, false or 'eager' }, or { freeze: true or false }";
  if (!isPlainObject(options)) fail('INVALID_ARGUMENT', 'configure', 'an object', options, fix);
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'codegen' && name !== 'freeze')
      fail('INVALID_ARGUMENT', 'configure', 'a known option', name, fix);
    const isValid =
      value === undefined ||
      typeof value === 'boolean' ||
      (name === 'codegen' && value === 'eager');
    if (!isValid) fail('INVALID_ARGUMENT', 'configure', `a valid value for ${name}`, value, fix);
  }
  const { codegen, freeze } = options;
  if (freeze !== undefined) settings.freeze = freeze ? freezeDeeply : undefined;
  if (codegen === undefined) return;
  settings.disabled = !codegen;
  settings.eager = codegen === 'eager';
}
