import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  FIRST,
  LAST,
  NONE,
  at,
  expectPathError,
  multiPath,
  select,
  setval,
} from '../../support/library.js';

test('FIRST, LAST and at write nothing into an empty array', () => {
  expectUnchanged([], (data) => setval(multiPath(FIRST, LAST, at(0)), 1, data));
});

test('at counts a negative index from the end', () => {
  expectExactly(setval(at(-2), NONE, [1, 2, 3]), [1, 3]);
});

test('at writes nothing if the index is out of range at either end', () => {
  expectUnchanged([1, 2, 3], (data) => setval(multiPath(at(3), at(-4)), 0, data));
});

test('at matches nothing before the start of a string', () => {
  expectExactly(select(at(-4), 'abc'), []);
});

test('at throws if the index is undefined', () => {
  expectPathError(() => at(undefined), 'INVALID_ARGUMENT');
});
