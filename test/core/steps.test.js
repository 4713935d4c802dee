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
  identity,
  isNumber,
  regexNav,
  select,
  setval,
  transform,
  walker,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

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
  [select, Array(1e6).fill('a'), {}, throws('TOO_DEEP')],
]);

const used = Object.assign(/a/gy, { lastIndex: 2 });

rows('regular expressions', [
  [select, /(a)b?/, 'ab a', ['ab', 'a']],
  [select, regexNav(used), 'ba a', ['a', 'a']],
  [setval, used, '$&$1', 'ba a', 'b$&$1 $&$1'],
  [setval, /A/i, NONE, 'aba', 'b'],
  [setval, /(?:)/u, '-', '😀', '-😀-'],
  [transform, /\d+/, (digits) => Number(digits) + 1, 'v9', 'v10'],
  [setval, ['a', /a/], 'b', {}, SAME],
  [setval, /a/, {}, 'a', throws('INVALID_REPLACEMENT')],
  [select, /a/, 5, throws('WRONG_CONTAINER')],
  [regexNav, 'a', throws('INVALID_ARGUMENT')],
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
