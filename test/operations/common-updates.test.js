// Everyday tasks that combine operations and navigators. Each should take one short call.

import { pipe } from 'remeda';
import { expect, test, vi } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  END,
  INDEXED_VALS,
  MAP_VALS,
  NONE,
  NONE_ELEM,
  eachKey,
  find,
  identity,
  inc,
  indexNav,
  isEven,
  mergeWith,
  nilToLazy,
  nilToVal,
  predEq,
  select,
  selectFirst,
  setval,
  transform,
} from '../support/library.js';
import { setOf } from '../support/collections.js';

test('nilToVal counts words, even the word "constructor"', () => {
  const counts = ['a', 'constructor', 'a'].reduce(
    (all, word) => transform([word, nilToVal(0)], inc, all),
    {},
  );
  expect(counts).toEqual({ a: 2, constructor: 1 });
});

test('AFTER_ELEM groups pairs into arrays that may be missing', () => {
  const pairs = [
    ['a', 1],
    ['b', 2],
    ['a', 3],
  ];
  expect(pairs.reduce((groups, [key, n]) => setval([key, AFTER_ELEM], n, groups), {})).toEqual({
    a: [1, 3],
    b: [2],
  });
});

test('mergeWith adds per-key deltas to a nested object', () => {
  const result = transform(
    'stats',
    mergeWith((n, delta) => n + delta, { hp: -2, xp: 5 }),
    { stats: { hp: 9, mp: 1 } },
  );
  expect(result).toEqual({ stats: { hp: 7, mp: 1, xp: 5 } });
});

test('eachKey updates the named keys that exist, and leaves the other keys alone', () => {
  const result = transform(eachKey('a', 'b', 'c'), (text) => text.split(','), {
    a: '1,2',
    b: '3',
    d: '4,5',
  });
  expect(result).toStrictEqual({ a: ['1', '2'], b: ['3'], d: '4,5' });
});

test('MAP_VALS and ALL remove an item from whichever list holds it', () => {
  expect(setval([MAP_VALS, ALL, predEq(2)], NONE, { a: [1], b: [2, 3] })).toEqual({
    a: [1],
    b: [3],
  });
});

test('NONE_ELEM adds to a Set that may be missing', () => {
  expect(setval([ALL, 'tags', NONE_ELEM], 'new', [{}, { tags: setOf('old') }])).toEqual([
    { tags: setOf('new') },
    { tags: setOf('old', 'new') },
  ]);
});

test('nilToLazy fills in defaults, and computes a default only when it is needed', () => {
  const nextId = vi.fn(() => 7);
  expect(transform([ALL, 'id', nilToLazy(nextId)], identity, [{ id: 0 }, {}])).toEqual([
    { id: 0 },
    { id: 7 },
  ]);
  expect(nextId).toHaveBeenCalledTimes(1);
});

test('INDEXED_VALS lists elements with their indices', () => {
  expect(select(INDEXED_VALS, ['a', 'b'])).toEqual([
    [0, 'a'],
    [1, 'b'],
  ]);
});

test('find locates a row of a matrix by one column', () => {
  expect(
    selectFirst(find(1, predEq('b')), [
      [1, 'a'],
      [2, 'b'],
    ]),
  ).toEqual([2, 'b']);
});

test('indexNav moves a card within a list', () => {
  expect(setval(['cards', indexNav(2)], 0, { cards: ['a', 'b', 'c'] })).toEqual({
    cards: ['c', 'a', 'b'],
  });
});

test("updaters can be chained with Remeda's pipe", () => {
  const result = pipe(
    { list: [1, 2] },
    setval(['list', END], [3]),
    transform(['list', ALL], inc),
    setval(['list', ALL, isEven], NONE),
  );
  expect(result).toEqual({ list: [3] });
});
