import { isObject } from '../../core/forms.js';

/** A piece of source. Only the text of a `code` template, or a name from the builder, becomes one. */
export interface Code {
  readonly literals: readonly string[];
  readonly values: readonly unknown[];
}

/** By shape, since an emitter may come from another copy of the library. */
export const isCode = (part: unknown): part is Code => isObject(part) && 'literals' in part;

/**
 * Builds source. Among the values, other `Code` is spliced in, strings are quoted, and objects,
 * functions and symbols are passed to the generated code by reference.
 */
export const code = (literals: readonly string[], ...values: unknown[]): Code => ({
  literals,
  values,
});
