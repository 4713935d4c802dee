import { expect, test, vi } from 'vitest';
import { Page } from '../../support/containers.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  expectPathError,
  findLast,
  inc,
  isEven,
  locate,
  move,
  predEq,
  select,
  setval,
  transform,
} from '../../support/library.js';

test('findLast selects and updates only the last matching element', () => {
  expectExactly(select(findLast(isEven), [2, 4, 5]), [4]);
  expectExactly(transform(findLast(isEven), inc, [2, 4, 5]), [2, 5, 5]);
});

test('findLast tests elements from the end, and stops at the first match', () => {
  const isEvenSpy = vi.fn(isEven);
  select(findLast(isEvenSpy), [2, 4, 5]);
  setval(findLast(isEvenSpy), 0, new Set([6, 8, 9]));
  expect(isEvenSpy.mock.calls).toEqual([[5], [4], [9], [8]]);
});

test('findLast accepts several steps as its condition', () => {
  const rows = [{ a: 1 }, { a: 1 }, { a: 2 }];
  expect(locate(findLast('a', predEq(1)), rows)[0].keys).toEqual([1]);
});

test('NONE through findLast removes the element', () => {
  expectExactly(setval(findLast(isEven), NONE, [2, 4, 5]), [2, 5]);
});

test.each([[[1, 3]], [[]], [new Set([1])], [null], [undefined]])(
  'findLast matches nothing in %o, and returns the same reference',
  (data) => {
    expectExactly(select(findLast(isEven), data), []);
    expect(setval(findLast(isEven), 0, data)).toBe(data);
  },
);

test('writing the same value through findLast returns the same reference', () => {
  expectUnchanged([2, 4], setval(findLast(isEven), 4));
});

test('findLast keeps the order of a Set, and the class of an Array subclass', () => {
  expectExactly(setval(findLast(isEven), 0, new Set([2, 4, 5])), new Set([2, 0, 5]));
  expectExactly(setval(findLast(isEven), 0, Page.of(2, 4)), Page.of(2, 0));
});

test('move inserts at the element that findLast finds, and does not overwrite it', () => {
  expectExactly(move(0, findLast(isEven), [1, 2, 4, 5]), [2, 4, 1, 5]);
});

test('findLast throws on a value that is not a collection', () => {
  expectPathError(() => select(findLast(isEven), 5), 'WRONG_CONTAINER', 'findLast needs');
});
