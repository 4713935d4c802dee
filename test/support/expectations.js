import { expect } from 'vitest';
import { fingerprint } from './fingerprint.js';

/** Stricter than `toEqual`: it also compares key order and prototypes, and absent against `undefined`. */
export function expectExactly(actual, expected) {
  expect(fingerprint(actual)).toBe(fingerprint(expected));
}

/** Expects that `update(data)` returns the same reference. */
export function expectUnchanged(data, update) {
  expect(update(data)).toBe(data);
}
