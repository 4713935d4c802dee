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
   * Whether heavily used paths are compiled to JavaScript. The default is `true`. `'eager'`
   * compiles every path on its first call, and is meant for tests.
   */
  readonly codegen?: boolean | 'eager' | undefined;
  /**
   * Whether writes deeply freeze the plain objects, arrays, Maps and Sets in their input and
   * result, so that a callback that mutates them throws immediately. It is meant for development.
   * The default is `false`.
   */
  readonly freeze?: boolean | undefined;
}

/**
 * Sets options for every copy of the library in the app, starting with the next call. Under a
 * Content Security Policy without `unsafe-eval`, the library tries once to generate code, which
 * causes one violation report. Set `codegen: false` to avoid that report.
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
