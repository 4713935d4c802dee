import { test } from 'vitest';
import { mapOf } from '../../support/collections.js';
import { expectExactly } from '../../support/expectations.js';
import {
  MAP_KEYS,
  NONE,
  expectPathError,
  predEq,
  select,
  setval,
  transform,
} from '../../support/library.js';

test('MAP_KEYS can swap two keys without losing a value', () => {
  const edit = (name) => ({ a: 'b', b: 'a' })[name];
  expectExactly(transform(MAP_KEYS, edit, { a: 1, b: 2 }), { b: 1, a: 2 });
});

test('MAP_KEYS keeps the last value if several keys get the same name', () => {
  expectExactly(setval(MAP_KEYS, 'k', { a: 1, b: 2 }), { k: 2 });
});

test('NONE through MAP_KEYS removes the Map entry', () => {
  expectExactly(setval([MAP_KEYS, predEq('a')], NONE, mapOf({ a: 1, b: 2 })), mapOf({ b: 2 }));
});

test('MAP_KEYS throws on an array', () => {
  expectPathError(() => select(MAP_KEYS, [1]), 'WRONG_CONTAINER');
});
