import { expect, test } from 'vitest';
import {
  ALL,
  DISPENSE,
  MAP_VALS,
  NONE,
  PathError,
  Point,
  STAY,
  STOP,
  VAL,
  collect,
  collectOne,
  compact,
  explain,
  filterer,
  find,
  identity,
  isNumber,
  lazyPath,
  multiPath,
  path,
  select,
  selected,
  setval,
  subselect,
  transform,
  transformed,
  traversed,
  walker,
  withFreshCollected,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

const holdingItself = ['a'];
holdingItself.push(holdingItself, holdingItself);

rows('implicit steps', [
  [select, [], 1, [1]],
  [select, [[['a']], [], ['b']], { a: { b: 1 } }, [1]],
  [select, [ALL, identity], [0, '', null, 'a', 1], ['a', 1]],
  [select, [VAL, ALL, (...args) => args.length === 1, DISPENSE], [1], [1]],
  [select, [MAP_VALS, (...args) => args.length === 1], { a: 1 }, [1]],
  [select, [ALL, setOf(0, null, NaN)], [0, 1, null, NaN], [0, null, NaN]],
  ...[undefined, null, true, NONE, {}, new Map(), 1n].map((step) => [
    select,
    ['a', STOP, step],
    {},
    throws('INVALID_STEP', /Step 3/),
  ]),
  [select, undefined, {}, throws('INVALID_STEP')],
  [select, holdingItself, {}, throws('TOO_DEEP', /holds itself/)],
  [select, multiPath(holdingItself), {}, throws('TOO_DEEP')],
  [path, holdingItself, throws('TOO_DEEP')],
  [explain, holdingItself, throws('TOO_DEEP')],
  ...[find, filterer, subselect, collect, collectOne, selected, withFreshCollected, compact].map(
    (factory) => [select, [STOP, factory('a', null)], [], throws('INVALID_STEP')],
  ),
  [select, [STOP, transformed(null, identity)], [], throws('INVALID_STEP')],
  [select, [STOP, traversed(null, identity, 0)], [], throws('INVALID_STEP')],
  [select, lazyPath(() => [STOP, null]), [], throws('INVALID_STEP')],
  [select, Array(1e6).fill('a'), {}, throws('TOO_DEEP')],
]);

rows('NONE at the root', [
  [setval, [], NONE, { a: 1 }, {}],
  [setval, STAY, NONE, [1], []],
  [setval, [], NONE, mapOf({ a: 1 }), mapOf({})],
  [setval, [], NONE, setOf(1), setOf()],
  [setval, [], NONE, [], SAME],
  ...['text', 5, null, new Date(0), new Point(1)].map((data) => [
    setval,
    [],
    NONE,
    data,
    undefined,
  ]),
]);

test("a callback's error passes through untouched, and the next call works", () => {
  const error = new RangeError('mine');
  const explode = () => {
    throw error;
  };
  for (const steps of [[ALL], [VAL, walker(isNumber)]]) {
    let thrown;
    try {
      transform(steps, explode, [1]);
    } catch (caught) {
      thrown = caught;
    }
    expect(thrown).toBe(error);
    expect(transform(steps, (...args) => args.at(-1) + 1, [1])).toEqual([2]);
  }
});

test('a callback may run operations of its own, of the same shape too', () => {
  const double = (value) =>
    isNumber(value) ? value * 2 : transform([VAL, ALL], (_, inner) => double(inner), value);
  expect(double([1, [2, [3]], 4])).toEqual([2, [4, [6]], 8]);
});

test('a PathError is an Error with a name and a code', () => {
  const error = new PathError('NO_MATCH', 'text');
  expect([error instanceof Error, error.code, String(error)]).toEqual([
    true,
    'NO_MATCH',
    'PathError: text',
  ]);
  expect([new Error('e') instanceof PathError, null instanceof PathError]).toEqual([false, false]);
});

test('a subclass of PathError has instances of its own', () => {
  class Mine extends PathError {}
  const [mine, plain] = [new Mine('NO_MATCH', ''), new PathError('NO_MATCH', '')];
  expect([mine instanceof Mine, mine instanceof PathError, plain instanceof Mine]).toEqual([
    true,
    true,
    false,
  ]);
});
