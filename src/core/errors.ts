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
 * The error type that this library throws. The input data is never changed when it is thrown.
 *
 * @example
 * ```ts
 * setval(['list', -1], 9, { list: [1, 2] }); // throws OUT_OF_RANGE
 * ```
 * @group Errors
 */
export class PathError extends Error {
  /** Identifies the problem. Test this in code, and not the message. */
  declare readonly code: PathErrorCode;

  /** Creates an error, for example to throw from a custom navigator. */
  constructor(code: PathErrorCode, message: string) {
    super(message);
    Object.assign(this, { name: 'PathError', code, [BRAND]: true });
  }

  /**
   * Makes `instanceof` work across the ESM and CommonJS builds. It is a getter because Babel's
   * loose mode defines methods by assignment, and assigning to `Symbol.hasInstance` throws.
   *
   * @hidden
   */
  static override get [Symbol.hasInstance](): (value: unknown) => boolean {
    return (value) =>
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) ||
      (this === PathError && BRAND in Object(value));
  }
}

/** Formats a value for an error message: briefly, and without the contents of objects. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return Object(value) === value ? tagOf(value) : String(value);
}

/** Throws a `PathError` with the message "<step> needs <needed>, but found <found>. <fix>." */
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

/** Throws `WRONG_CONTAINER`, for a step that was applied to the wrong type of value. */
export function failContainer(step: string, needed: string, found: unknown, fix?: string): never {
  if (isObject(found) && formOf(found) === Form.Other) {
    fix ??=
      'next' in found
        ? 'Use [...iterator]'
        : 'Built-ins cannot be copied: use defineNav, or defineContainer for a class';
  }
  fail('WRONG_CONTAINER', step, needed, found, fix ?? 'Check the path, or filter such values out');
}

export const DATA_COMES_LAST = 'The data comes last';
export const CHECK_ARGUMENTS = 'Check the arguments and their order';

/**
 * Throws unless the value is a function. The other arguments only improve the message.
 * `alternative` names the operation to suggest for a plain value, such as `setval` for `transform`.
 * If `nextArgument` is a function, the caller has probably passed the data first, as in lodash.
 */
export function requireFunction(
  step: string,
  value: unknown,
  alternative?: string,
  nextArgument?: unknown,
): (...args: unknown[]) => unknown {
  if (typeof value !== 'function') {
    const fix =
      typeof nextArgument === 'function'
        ? DATA_COMES_LAST
        : alternative && value !== undefined
          ? `To write a value or NONE, use ${alternative}`
          : CHECK_ARGUMENTS;
    fail('INVALID_ARGUMENT', step, 'a function', value, fix);
  }
  return value as (...args: unknown[]) => unknown;
}

/**
 * Throws if a required argument was left out. `undefined` is a valid value for it, so the caller
 * works out `isGiven` from `arguments.length`.
 */
export function requireValue(step: string, isGiven: boolean): void {
  if (!isGiven) fail('INVALID_ARGUMENT', step, 'a value', undefined, CHECK_ARGUMENTS);
}
