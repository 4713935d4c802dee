import { test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import { VAL, expectPathError, inc, setval } from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

test('setval stores a function without calling it', () => {
  expectExactly(setval('a', inc, {}), { a: inc });
});

test('setval ignores collected values', () => {
  expectExactly(setval([VAL, 'a'], 1, {}), { a: 1 });
});

test('setval throws if the value is left out', () => {
  expectPathError(() => setval('a'), 'INVALID_ARGUMENT');
});

test('setval without data returns a function of the data, and undefined counts as data', () => {
  expectDataLastForm(setval, 'a', 5);
});
