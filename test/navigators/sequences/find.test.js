import { expect, test, vi } from 'vitest';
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
import { SAME, mapOf, rows, setOf } from '../../support/rows.js';

rows('find', [
  [transform, find(isEven), inc, [1, 2, 4], [1, 3, 4]],
  [transform, find(isEven), inc, setOf(1, 2, 4), setOf(1, 3, 4)],
  [setval, find(LAST, isEven), NONE, mapOf({ a: 2, b: 4 }), mapOf({ b: 4 })],
  [select, [find(isNumber), isEven], [1, 2], []],
  [setval, ['a', find(isEven)], 1, {}, SAME],
]);

test.each([[[1, 2, 3]], [setOf(1, 2, 3)]])('find tests nothing after its match in %o', (data) => {
  const isTwo = vi.fn((n) => n === 2);
  select(find(isTwo), data);
  setval(find(isTwo), 0, data);
  expect(isTwo.mock.calls).toEqual([[1], [2], [1], [2]]);
});
