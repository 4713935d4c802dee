import { isObject } from '../../core/forms.js';

/**
 * A fragment of source. It can only come from the literal text of a `code` template or from a name
 * that the builder allocated, so a user's string never becomes code.
 */
export interface Code {
  readonly literals: readonly string[];
  readonly values: readonly unknown[];
}

/** Uses duck typing, because an emitter may come from another copy of the library. */
export const isCode = (part: unknown): part is Code => isObject(part) && 'literals' in part;

/**
 * A template tag that builds source. An interpolated `Code` is inserted as it is, and a string is
 * quoted. Objects, functions and symbols are passed to the generated code by reference.
 */
export const code = (literals: readonly string[], ...values: unknown[]): Code => ({
  literals,
  values,
});
