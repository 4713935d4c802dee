import { test } from 'vitest';
import { mapOf, setOf } from '../support/collections.js';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import { NONE, Point, STAY, setval } from '../support/library.js';

test('NONE at the root empties an object', () => {
  expectExactly(setval([], NONE, { a: 1 }), {});
});

test('NONE at the root, reached through STAY, empties an array', () => {
  expectExactly(setval(STAY, NONE, [1]), []);
});

test('NONE at the root empties a Map', () => {
  expectExactly(setval([], NONE, mapOf({ a: 1 })), mapOf({}));
});

test('NONE at the root empties a Set', () => {
  expectExactly(setval([], NONE, setOf(1)), setOf());
});

test('NONE at the root returns the same array if it is already empty', () => {
  expectUnchanged([], (data) => setval([], NONE, data));
});

test.each([
  ['a string', 'text'],
  ['a number', 5],
  ['null', null],
  ['a Date', new Date(0)],
  ['a class instance', new Point(1)],
])('NONE at the root turns %s into undefined', (_, data) => {
  expectExactly(setval([], NONE, data), undefined);
});
