import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { keypath, select, setval } from '../../support/library.js';

const key = {};

test('keypath accepts any value as a Map key, including an object and undefined', () => {
  expectExactly(select(keypath(key, undefined), new Map([[key, new Map([[undefined, 1]])]])), [1]);
});

test('keypath with no keys matches the whole value', () => {
  expectExactly(setval(keypath(), 1, {}), 1);
});
