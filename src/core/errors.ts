import { tagOf } from './forms.js';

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

  /** Makes `instanceof` hold across the ESM and CommonJS builds. @hidden */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value);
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

/** The likely fix when a step meets a value that it does not apply to. */
export const FILTER_FIRST = 'Check the path, or filter such values out';

export function requireFunction(step: string, value: unknown): (...args: unknown[]) => unknown {
  if (typeof value !== 'function') {
    fail('INVALID_ARGUMENT', step, 'a function', value, 'Check the arguments and their order');
  }
  return value as (...args: unknown[]) => unknown;
}

/** For a value that may be anything, `undefined` too, and so is missed by argument count. */
export function requireValue(step: string, isGiven: boolean): void {
  if (!isGiven)
    fail('INVALID_ARGUMENT', step, 'a value', undefined, 'Check the arguments and their order');
}
