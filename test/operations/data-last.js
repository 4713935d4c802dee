import { expect } from 'vitest';

/**
 * Expects `operation(...args)(data)` to equal `operation(...args, data)`. Passing `undefined` as
 * the data must run the operation, and must not be mistaken for leaving the data out.
 */
export function expectDataLastForm(operation, ...args) {
  const inputs = [{ a: 1 }, undefined, { a: 2 }];
  const results = inputs.map((data) => operation(...args, data));
  expect(inputs.map(operation(...args))).toEqual(results);
  expect(results[1]).not.toBeTypeOf('function');
}
