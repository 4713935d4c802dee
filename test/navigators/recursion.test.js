import { expect, test } from 'vitest';
import {
  ALL,
  DEFINED,
  KEYED_VALS,
  NONE,
  POSTWALK,
  PREWALK,
  Point,
  STAY,
  STOP,
  compact,
  expectPathError,
  getIn,
  identity,
  ifPath,
  inc,
  isEven,
  isNumber,
  lazyPath,
  multiPath,
  must,
  recursivePath,
  select,
  setval,
  stayThenContinue,
  transform,
  view,
  walker,
} from '../support/library.js';
import { mapOf, rows, setOf, throws } from '../support/rows.js';

const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));
const NODES = recursivePath((self) => stayThenContinue('children', ALL, self));
const EVENS = lazyPath(() => [DEFINED, multiPath('n', ['next', ODDS])]);
const ODDS = lazyPath(() => [DEFINED, 'next', EVENS]);

const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);

rows('recursion', [
  [setval, [LEAVES, isEven], NONE, [1, [2, [3]]], [1, [[3]]]],
  [select, EVENS, { n: 0, next: { n: 1, next: { n: 2 } } }, [0, 2]],
  [
    select,
    recursivePath((self) => ifPath(Array.isArray, [KEYED_VALS, self], STAY)),
    [[7], 8],
    [
      [0, 0, 7],
      [1, 8],
    ],
  ],
  [
    select,
    recursivePath((self) => ifPath(Array.isArray, [ALL, self, view(inc)], STAY)),
    [0, [0]],
    [1, 2],
  ],
  [
    setval,
    ['a', recursivePath((self) => ifPath(Array.isArray, compact(ALL, self), isEven))],
    NONE,
    { a: [[2], [1]] },
    { a: [[1]] },
  ],
  [select, recursivePath(() => [STOP, undefined]), 1, throws('INVALID_STEP')],
  [select, recursivePath((self) => self), 1, throws('TOO_DEEP')],
  [
    transform,
    walker(isNumber),
    inc,
    { 1: [1, mapOf({ a: setOf(2) })], p: new Point(1) },
    { 1: [2, mapOf({ a: setOf(3) })], p: new Point(1) },
  ],
  [select, walker(isNumber), new Map([[1, 'abc']]), []],
  [select, walker(Array.isArray), { a: [[1]] }, [[[1]]]],
  [setval, walker((value) => value === null), NONE, { a: [null, 1], b: null }, { a: [1] }],
  [transform, PREWALK, (x) => (x === 1 ? [2] : x === 2 ? 3 : x), [1], [[3]]],
  [transform, POSTWALK, (x) => (Array.isArray(x) ? x[0] + x[1] : x), [[1, 2], 3], 6],
  [transform, PREWALK, (x) => [x], 1, throws('TOO_DEEP')],
]);

test.each([
  ['recursivePath', LEAVES, (inner) => [inner], 1],
  ['walker', walker(isNumber), (inner) => ({ inner }), 1],
  ['walker through Maps', walker(isNumber), (inner) => mapOf({ inner }), 1],
  ['POSTWALK through Sets', [POSTWALK, isNumber], (inner) => new Set([inner]), 1],
  ['PREWALK', [PREWALK, isNumber], (inner) => [inner], 1],
  ['POSTWALK', [POSTWALK, isNumber], (inner) => ({ inner }), 1],
  ['a tree of nodes', [NODES, must('n')], (inner) => ({ children: [inner] }), { n: 1 }],
  ['lazyPath', [EVENS, isNumber], (next) => ({ next }), { n: 1 }],
])('%s works 1,000 levels deep, and refuses a million', (_, steps, wrap, innermost) => {
  expect(select(steps, transform(steps, inc, nest(1000, wrap, innermost)))).toEqual([2]);
  const huge = nest(1e6, wrap, innermost);
  expectPathError(() => select(steps, huge), 'TOO_DEEP');
  expectPathError(() => transform(steps, inc, huge), 'TOO_DEEP');
  expect(select(steps, innermost)).toEqual([1]);
});

test('a path of 1,000 keys works', () => {
  const keys = Array(1000).fill('a');
  expect(getIn(setval(keys, 1, {}), keys)).toBe(1);
});

test('a cycle is noticed long before the limit, however large each level is', () => {
  const cyclic = { numbers: Array(1000).fill(0) };
  cyclic.self = cyclic;
  let visits = 0;
  expectPathError(
    () => select([walker(isNumber), () => void visits++], cyclic),
    'TOO_DEEP',
    /a cycle/,
  );
  expect(visits).toBeLessThan(100_000);
});

test('a path that uses up the stack before the limit still gets a PathError', () => {
  const heavy = recursivePath((self) => [Array(30).fill(view(identity)), 'next', self]);
  expectPathError(() => select(heavy, {}), 'TOO_DEEP');
});

test("a callback's own overflow is not mistaken for deep data", () => {
  const forever = () => forever() + 1;
  expect(() => transform(LEAVES, forever, [1])).toThrow(RangeError);
});

test('errors that a callback catches do not add up to a false depth', () => {
  const swallow = (n) => (
    expectPathError(() => select([LEAVES, ALL], [[1]]), 'WRONG_CONTAINER'),
    n
  );
  const data = Array(3000).fill(1);
  expect(transform(LEAVES, swallow, data)).toBe(data);
});
