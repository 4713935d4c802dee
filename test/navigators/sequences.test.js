import { expect, test, vi } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  BEGINNING,
  END,
  FIRST,
  INDEXED_VALS,
  KEYED_VALS,
  LAST,
  MAP_VALS,
  NONE,
  at,
  beforeIndex,
  continuousSubseqs,
  filterer,
  find,
  identity,
  inc,
  indexNav,
  indexedVals,
  isEven,
  isNumber,
  multiPath,
  select,
  setval,
  srange,
  srangeDynamic,
  subselect,
  transform,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

const reverse = (list) => list.reverse();

rows('FIRST, LAST, at and find', [
  [select, multiPath(FIRST, LAST), '😀a😎', ['😀', '😎']],
  [setval, LAST, NONE, 'a😎', 'a'],
  [setval, FIRST, 9, setOf(1, 2), setOf(9, 2)],
  [select, LAST, { a: 1, b: 2 }, [['b', 2]]],
  [setval, multiPath(FIRST, LAST, at(0)), 1, [], SAME],
  [setval, at(-2), NONE, [1, 2, 3], [1, 3]],
  [setval, multiPath(at(3), at(-4)), 0, [1, 2, 3], SAME],
  [select, at(-4), 'abc', []],
  [select, FIRST, 5, throws('WRONG_CONTAINER', /^FIRST/)],
  [at, undefined, throws('INVALID_ARGUMENT')],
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

rows('ranges', [
  ...[
    [1, 3],
    [-2, 9],
    [3, 1],
    [-9, -1],
    [2, undefined],
  ].map(([start, end]) => [
    select,
    srange(start, end),
    [0, 1, 2, 3],
    [[0, 1, 2, 3].slice(start, end)],
  ]),
  [transform, srange(0, 2), reverse, [1, 2, 3], [2, 1, 3]],
  [transform, srange(0, 2), (part) => [...part], [1, 2, 3], SAME],
  [setval, srange(1, 2), NONE, [1, 2, 3], [1, 3]],
  [setval, srange(0, 1), [NONE, 5], [1, 2], [5, 2]],
  [setval, srange(1, -1), '$&', 'abc', 'a$&c'],
  [setval, srange(0, 1), 5, [1], throws('INVALID_REPLACEMENT')],
  [select, srange(0, 1), {}, throws('WRONG_CONTAINER')],
  [srange, NaN, 1, throws('INVALID_ARGUMENT')],
  [
    setval,
    srangeDynamic(
      (all) => all.indexOf(2),
      (_, start) => start + 1,
    ),
    [],
    [1, 2, 3],
    [1, 3],
  ],
  [select, srangeDynamic(() => undefined, inc), [], throws('INVALID_ARGUMENT')],
  [setval, multiPath(BEGINNING, END), '*', 'a', '*a*'],
  [setval, ['a', END], [1], {}, { a: [1] }],
  [setval, ['a', END], [], {}, SAME],
  [setval, BEGINNING, NONE, [1], SAME],
  [transform, continuousSubseqs(isEven), (run) => [run.length], [2, 4, 1, 6], [2, 1, 1]],
  [setval, continuousSubseqs(isEven), NONE, [2, 4, 1, 6], [1]],
  [select, continuousSubseqs((letter) => letter !== ' '), '😀a b', ['😀a', 'b']],
]);

rows('insertion points', [
  [setval, multiPath(BEFORE_ELEM, AFTER_ELEM, beforeIndex(2)), 0, [1, 2], [0, 1, 0, 2, 0]],
  [setval, AFTER_ELEM, [1], [], [[1]]],
  [transform, AFTER_ELEM, (given) => String(given), [], ['undefined']],
  [select, multiPath(BEFORE_ELEM, AFTER_ELEM, beforeIndex(0)), [1], []],
  [setval, ['a', BEFORE_ELEM], NONE, {}, SAME],
  [setval, AFTER_ELEM, null, [], [null]],
  [setval, beforeIndex(-1), 0, [1], throws('OUT_OF_RANGE')],
  [setval, beforeIndex(2), 0, [1], throws('OUT_OF_RANGE')],
  [setval, AFTER_ELEM, 0, {}, throws('WRONG_CONTAINER')],
]);

rows('indices', [
  [setval, indexNav(2), 0, ['a', 'b', 'c'], ['c', 'a', 'b']],
  [setval, indexNav(1), NONE, ['a', 'b'], ['a']],
  [setval, multiPath(indexNav(-1), indexNav(5)), 0, ['a'], SAME],
  [setval, indexNav(0), 1, ['a'], throws('OUT_OF_RANGE')],
  [setval, [INDEXED_VALS, FIRST], 0, ['a', 'b', 'c'], ['c', 'b', 'a']],
  [transform, INDEXED_VALS, ([index, n]) => (index ? [index, n + index] : NONE), [5, 5, 5], [6, 7]],
  [
    setval,
    [indexedVals(1), ([, letter]) => letter === 'a', FIRST],
    3,
    ['a', 'b', 'c'],
    ['b', 'c', 'a'],
  ],
  [setval, [INDEXED_VALS, FIRST], 'x', ['a'], throws('OUT_OF_RANGE')],
]);

rows('filterer and subselect', [
  [transform, filterer(isEven), reverse, [2, 1, 4], [4, 1, 2]],
  [setval, filterer(isEven), [8], [2, 1, 4], [8, 1]],
  [setval, filterer(isEven), NONE, setOf(2, 1, 4), setOf(1)],
  [setval, filterer(isEven), [1, 2], [2, 1], throws('INVALID_REPLACEMENT', /at most 1/)],
  [transform, subselect(MAP_VALS, ALL), reverse, { a: [1, 2], b: [3] }, { a: [3, 2], b: [1] }],
  [setval, [subselect(MAP_VALS), LAST], NONE, { a: 1, b: 2 }, { a: 1 }],
  [setval, subselect(MAP_VALS), NONE, { a: 1 }, {}],
  [transform, subselect(KEYED_VALS), reverse, [1, 2], [2, 1]],
  [transform, subselect(multiPath(BEFORE_ELEM, ALL)), identity, [1, 2], SAME],
  [setval, subselect(ALL), [1, 2], [1], throws('INVALID_REPLACEMENT')],
]);
