import { expect, test } from 'vitest';
import { fingerprint } from './fingerprint.js';
import { expectPathError } from './library.js';

/** In place of a result: the operation's data itself, which is its last argument, comes back. */
export const SAME = Symbol('same');

class Throws {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

/** In place of a result: a `PathError`. */
export const throws = (code, message) => new Throws(code, message);

/**
 * One test for each row of `[operation, ...arguments, result]`. Results compare with key order and
 * prototypes, and absent differs from `undefined`.
 */
export function rows(title, table) {
  const numbered = table.map((row, index) => [index + 1, row[0], row.slice(1, -1), row.at(-1)]);
  test.each(numbered)(`${title}, row %i`, (_, operation, args, expected) => {
    const call = () => operation(...args);
    if (expected instanceof Throws) expectPathError(call, expected.code, expected.message);
    else if (expected === SAME) expect(call()).toBe(args.at(-1));
    else expect(fingerprint(call())).toBe(fingerprint(expected));
  });
}

export const mapOf = (fields) => new Map(Object.entries(fields));
export const setOf = (...members) => new Set(members);
