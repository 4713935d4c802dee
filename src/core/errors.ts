import { Form, formOf, isObject, tagOf } from './forms.js';

/**
 * What went wrong. Codes are stable; messages may be reworded.
 *
 * @group Errors
 */
export type PathErrorCode =
  | 'INVALID_STEP'
  | 'INVALID_ARGUMENT'
  | 'INVALID_KEY'
  | 'INVALID_REPLACEMENT'
  | 'WRONG_CONTAINER'
  | 'OUT_OF_RANGE'
  | 'NO_MATCH'
  | 'TOO_MANY_MATCHES'
  | 'MISSING_TERMINAL'
  | 'TOO_DEEP'
  | 'NOT_A_DRAFT';

const BRAND = /* @__PURE__ */ Symbol.for('specter-ts.PathError');

/**
 * The one error that this library throws. The data is never changed when it does.
 *
 * @example
 * ```ts
 * setval(['list', -1], 9, { list: [1, 2] }); // throws OUT_OF_RANGE
 * ```
 * @group Errors
 */
export class PathError extends Error {
  /** What went wrong, for programs to test. */
  declare readonly code: PathErrorCode;

  /** Makes an error, as a navigator of your own may want to. */
  constructor(code: PathErrorCode, message: string) {
    super(message);
    Object.assign(this, { name: 'PathError', code, [BRAND]: true });
  }

  /**
   * Makes `instanceof` hold across the ESM and CommonJS builds. It is a getter since Babel's loose
   * classes assign their methods, which this name refuses.
   *
   * @hidden
   */
  static override get [Symbol.hasInstance](): (value: unknown) => boolean {
    return (value) =>
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) ||
      (this === PathError && BRAND in Object(value));
  }
}

/** A value as a message shows it: short, and without the contents of objects. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return Object(value) === value ? tagOf(value) : String(value);
}

export function fail(
  code: PathErrorCode,
  step: string,
  needed: string,
  found: unknown,
  fix: string,
): never {
  const type = found == null || Object(found) === found ? '' : `the ${typeof found} `;
  throw new PathError(code, `${step} needs ${needed}, but found ${type}${show(found)}. ${fix}.`);
}

/** For a step that meets a value that it does not apply to. */
export function failContainer(step: string, needed: string, found: unknown, fix?: string): never {
  const likelyFix =
    isObject(found) && formOf(found) === Form.Other
      ? 'Built-ins cannot be copied: use defineNav, or defineContainer for a class'
      : 'Check the path, or filter such values out';
  fail('WRONG_CONTAINER', step, needed, found, fix ?? likelyFix);
}

export const CHECK_ARGUMENTS = 'Check the arguments and their order';

/** `alternative` names the function that takes a value where this one takes a function. */
export function requireFunction(
  step: string,
  value: unknown,
  alternative?: string,
): (...args: unknown[]) => unknown {
  if (typeof value !== 'function') {
    const fix =
      alternative && value !== undefined
        ? `To write a value or NONE, use ${alternative}`
        : CHECK_ARGUMENTS;
    fail('INVALID_ARGUMENT', step, 'a function', value, fix);
  }
  return value as (...args: unknown[]) => unknown;
}

/** For a value that may be anything, `undefined` too, and so is missed by argument count. */
export function requireValue(step: string, isGiven: boolean): void {
  if (!isGiven) fail('INVALID_ARGUMENT', step, 'a value', undefined, CHECK_ARGUMENTS);
}
