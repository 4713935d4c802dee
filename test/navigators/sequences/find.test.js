import { expect, test, vi } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  LAST,
  NONE,
  find,
  inc,
  isEven,
  isNumber,
  select,
  setval,
  transform,
} from '../../support/library.js';

test('find transforms only the first match in an array', () => {
  expectExactly(transform(find(isEven), inc, [1, 2, 4]), [1, 3, 4]);
});

test('find transforms only the first match in a Set', () => {
  expectExactly(transform(find(isEven), inc, setOf(1, 2, 4)), setOf(1, 3, 4));
});

test('NONE through find removes only the first matching entry of a Map', () => {
  expectExactly(setval(find(LAST, isEven), NONE, mapOf({ a: 2, b: 4 })), mapOf({ b: 4 }));
});

test('find does not try later elements if the rest of the path rejects its match', () => {
  expectExactly(select([find(isNumber), isEven], [1, 2]), []);
});

test('find does not create a missing collection', () => {
  expectUnchanged({}, (data) => setval(['a', find(isEven)], 1, data));
});

test.each([
  ['an array', [1, 2, 3]],
  ['a Set', setOf(1, 2, 3)],
])('find stops calling its predicate after the first match in %s', (_, data) => {
  const isTwo = vi.fn((n) => n === 2);
  select(find(isTwo), data);
  setval(find(isTwo), 0, data);
  expect(isTwo.mock.calls).toEqual([[1], [2], [1], [2]]);
});
