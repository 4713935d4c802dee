// With a million elements, a quadratic algorithm would time out, and spreading an array into the
// arguments of a call would overflow the stack.

import { expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  END,
  FIRST,
  INDEXED_VALS,
  MAP_VALS,
  NONE,
  STAY,
  assocIn,
  contains,
  continuousSubseqs,
  filterer,
  flow,
  getIn,
  inc,
  fieldPath,
  isEven,
  isNumber,
  locate,
  mergeDeep,
  move,
  must,
  pipe,
  replaceIn,
  select,
  setval,
  subselect,
  transform,
  upsert,
} from '../support/library.js';

const SIZE = 1_000_000;
const numbers = Array.from({ length: SIZE }, (_, index) => index);

test.each([
  ['ALL with removals', () => setval([ALL, isEven], NONE, numbers), SIZE / 2, SIZE - 1],
  ['END', () => setval(END, numbers, numbers), SIZE * 2, SIZE - 1],
  [
    'filterer',
    () => transform(filterer(isEven), (evens) => evens.slice(SIZE / 4), numbers),
    SIZE * 0.75,
    SIZE - 1,
  ],
  ['subselect', () => transform(subselect(ALL), (all) => all.reverse(), numbers), SIZE, 0],
  [
    'continuousSubseqs with many runs',
    () => setval(continuousSubseqs(isEven), [0, 0], numbers),
    SIZE * 1.5,
    SIZE - 1,
  ],
  [
    'continuousSubseqs with one run',
    () => transform([continuousSubseqs(isNumber), ALL], inc, numbers),
    SIZE,
    SIZE,
  ],
  [
    'INDEXED_VALS',
    () => transform(INDEXED_VALS, ([index, n]) => (n % 2 ? [index, n + 1] : NONE), numbers),
    SIZE / 2,
    SIZE,
  ],
  [
    'INDEXED_VALS moving each element to the front',
    () => setval([INDEXED_VALS, FIRST], 0, numbers),
    SIZE,
    0,
  ],
  [
    'INDEXED_VALS moving each element to the end',
    () => transform(INDEXED_VALS, ([, n]) => [SIZE - 1, n + 1], numbers),
    SIZE,
    SIZE,
  ],
  [
    'upsert',
    () =>
      setval(
        upsert((n) => n < 0),
        -1,
        numbers,
      ),
    SIZE + 1,
    -1,
  ],
  ['contains', () => setval(contains(0), false, [...numbers.map(() => 0), 1]), 1, 1],
  ['move', () => move(FIRST, AFTER_ELEM, numbers), SIZE, 0],
  ['locate', () => locate(ALL, numbers).map(({ keys }) => keys[0]), SIZE, SIZE - 1],
  ['mergeDeep', () => Object.values(mergeDeep({ ...numbers })({ 0: -1 })), SIZE, SIZE - 1],
  ['replaceIn', () => replaceIn(STAY, (all) => [all, all], numbers)[1], SIZE, SIZE - 1],
])('%s handles a million elements', (_, run, length, last) => {
  const result = run();
  expect([result.length, result.at(-1)]).toEqual([length, last]);
});

test('assocIn and getIn handle a path of 100,000 keys', () => {
  const keys = Array(100_000).fill('a');
  expect(getIn(assocIn({}, keys, 1), keys)).toBe(1);
});

const ids = numbers.slice(0, SIZE / 5).map((n) => `id${n}`);
const rows = ids.map((id) => [id, { n: 0 }]);

test.each([
  ['an object', () => Object.fromEntries(rows)],
  ['a Map', () => new Map(rows)],
  ['a class instance', () => Object.assign(new (class Table {})(), Object.fromEntries(rows))],
])('pipe runs 200,000 stages that each edit or remove one row of %s', (_, createTable) => {
  const stages = ids.map((id, at) =>
    at % 2 ? transform(['byId', must(id), 'n'], inc) : flow(setval(['byId', id], NONE)),
  );
  const { byId } = pipe({ byId: createTable() }, stages);
  expect(select([MAP_VALS, 'n'], byId)).toEqual(Array(ids.length / 2).fill(1));
});

test('pipe runs 200,000 fieldPath stages that each add an element', () => {
  const names = ids.map((_, at) => (at % 2 ? `rows[${at}]` : 'rows[]'));
  const form = pipe(
    {},
    names.map((name, at) => setval(fieldPath(name), at)),
  );
  expect(form.rows).toEqual(numbers.slice(0, ids.length));
});
