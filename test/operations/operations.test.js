import { expect, test } from 'vitest';
import {
  ALL,
  KEYED_VALS,
  NONE,
  Point,
  VAL,
  assign,
  assocIn,
  collectOne,
  dissocIn,
  fnil,
  fold,
  getIn,
  identity,
  inc,
  isEven,
  isNumber,
  mergeWith,
  multiPath,
  multiTransform,
  must,
  nilToVal,
  reduced,
  replaceIn,
  select,
  selectExactlyOne,
  selectFirst,
  selectOne,
  selectedAny,
  setval,
  terminal,
  terminalVal,
  transform,
  updateIn,
  walker,
} from '../support/library.js';
import { mapOf, rows, throws } from '../support/rows.js';

const add = (left, right) => left + right;

rows('reading', [
  [selectFirst, [ALL, (n) => n < 2 || expect.unreachable()], [1, 2], 1],
  [selectFirst, ALL, [], undefined],
  [selectFirst, KEYED_VALS, ['a'], [0, 'a']],
  [selectedAny, [ALL, (n) => !n || expect.unreachable()], [undefined, 2], true],
  [selectedAny, must('a'), {}, false],
  [selectOne, ALL, [], undefined],
  [selectOne, ALL, [undefined, undefined], throws('TOO_MANY_MATCHES', /selectOne/)],
  [selectExactlyOne, ALL, [undefined], undefined],
  [selectExactlyOne, ALL, [], throws('NO_MATCH')],
  [selectExactlyOne, ALL, [1, 2], throws('TOO_MANY_MATCHES', /selectExactlyOne/)],
  [fold, ALL, add, 1, [], 1],
  [fold, KEYED_VALS, add, '', ['a'], '0,a'],
  [
    fold,
    [walker(isNumber), (n) => n < 3 || expect.unreachable()],
    (sum, n) => (n === 2 ? reduced(sum) : sum + n),
    0,
    [[1, 2], 3],
    1,
  ],
]);

rows('writing', [
  [setval, 'a', inc, {}, { a: inc }],
  [setval, [VAL, 'a'], 1, {}, { a: 1 }],
  [
    multiTransform,
    multiPath(
      ['a', terminal(inc)],
      [collectOne('a'), 'b', terminal(add)],
      ['c', terminalVal(NONE)],
    ),
    { a: 1, b: 1, c: 1 },
    { a: 2, b: 3 },
  ],
  [multiTransform, multiPath(['a', terminalVal(2)], 'b'), { a: 1 }, throws('MISSING_TERMINAL')],
  [select, terminal(inc), 1, []],
  [
    replaceIn,
    KEYED_VALS,
    (index, n) => (isEven(n) ? [NONE, [index, [n]]] : undefined),
    [1, 2],
    [[1], [1, [2]]],
  ],
  [replaceIn, ALL, (n) => [n, n], [1], throws('INVALID_REPLACEMENT')],
]);

rows('missing arguments', [
  [transform, 'a', undefined, {}, throws('INVALID_ARGUMENT', /transform needs a function/)],
  [transform, 'a', { a: 1 }, throws('INVALID_ARGUMENT')],
  [setval, 'a', throws('INVALID_ARGUMENT')],
  [fold, ALL, add, throws('INVALID_ARGUMENT')],
  [replaceIn, ALL, throws('INVALID_ARGUMENT')],
  [assocIn, {}, ['a'], throws('INVALID_ARGUMENT')],
]);

test.each([
  [select, 'a'],
  [selectFirst, nilToVal(1)],
  [selectedAny, 'a'],
  [selectOne, nilToVal(1)],
  [selectExactlyOne, nilToVal(1)],
  [fold, 'a', (count) => count + 1, 0],
  [transform, 'a', String],
  [setval, 'a', 5],
  [multiTransform, ['a', terminalVal(5)]],
  [replaceIn, 'a', (n) => [5, [n]]],
])(
  'without data, operation %# gives a function of the data; undefined counts as data',
  (operation, ...args) => {
    const inputs = [{ a: 1 }, undefined, { a: 2 }];
    const results = inputs.map((data) => operation(...args, data));
    expect(inputs.map(operation(...args))).toEqual(results);
    expect(results[1]).not.toBeTypeOf('function');
  },
);

rows("Clojure's family", [
  ...[null, false, undefined].map((stored) => [getIn, { a: stored }, ['a'], 'absent', stored]),
  [getIn, { a: null }, ['a', 'b'], 'absent', 'absent'],
  [getIn, {}, ['a', 'b'], { b: 1 }, { b: 1 }],
  [getIn, { a: [mapOf({ b: 1 })] }, ['a', 0, 'b'], 1],
  [getIn, {}, ['constructor'], undefined],
  [getIn, 5, [], 'absent', 5],
  [getIn, new Map([[inc, 1]]), [inc], 1],
  [getIn, { a: 1 }, 'a', throws('INVALID_ARGUMENT', /array of keys/)],
  [getIn, {}, [ALL], throws('INVALID_KEY')],
  [assocIn, undefined, ['a', 0], 1, { a: { 0: 1 } }],
  [assocIn, { a: 1 }, [], 2, 2],
  [assocIn, { a: 1 }, ['a', 'b'], 2, throws('WRONG_CONTAINER')],
  [updateIn, { a: [1] }, ['a', 0], add, 10, { a: [11] }],
  [updateIn, { a: 1 }, ['a'], () => NONE, {}],
  [dissocIn, { a: { b: 1 } }, ['a', 'b'], { a: {} }],
  [dissocIn, { a: 1 }, [], { a: 1 }],
  [dissocIn, { a: {} }, ['a', undefined], throws('INVALID_KEY')],
]);

test('the family and the helpers return the very same data when nothing changes', () => {
  const data = { a: { b: NaN, n: 1 } };
  expect(assocIn(data, ['a', 'b'], NaN)).toBe(data);
  expect(updateIn(data, ['x', 'y'], identity)).toBe(data);
  expect(dissocIn(data, ['a', 'n', 'x'])).toBe(data);
  expect(transform('a', assign({ b: NaN, x: undefined, y: NONE }), data)).toBe(data);
  expect(transform('a', mergeWith(add, { n: 0 }), data)).toBe(data);
});

rows('helpers', [
  [fnil((...args) => args, 1, 2, 3, 4), null, 0, [1, 0, 3, 4]],
  [fnil((...args) => args, 1), undefined, null, [1, null]],
  [assign({ b: 5, c: NONE, d: 4 }), { a: 1, b: 2, c: 3 }, { a: 1, b: 5, d: 4 }],
  [assign({ x: 2, y: 3 }), new Point(1), Object.assign(new Point(2), { y: 3 })],
  [assign(JSON.parse('{"__proto__":1,"a":1}')), undefined, JSON.parse('{"__proto__":1,"a":1}')],
  [assign({ a: 1 }), [], throws('WRONG_CONTAINER')],
  [assign, undefined, throws('INVALID_ARGUMENT')],
  [mergeWith(add, { a: 1, constructor: 2 }), { a: 1, b: 1 }, { a: 2, b: 1, constructor: 2 }],
  [mergeWith(add, mapOf({ a: 1, c: 1 })), mapOf({ a: 1 }), mapOf({ a: 2, c: 1 })],
]);
