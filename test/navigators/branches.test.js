import { P, isMatching } from 'ts-pattern';
import { expect, test } from 'vitest';
import {
  ALL,
  DEFINED,
  DISPENSE,
  FIRST,
  KEYED_VALS,
  MAP_VALS,
  NIL_TO_ARRAY,
  NIL_TO_SET,
  NONE,
  Point,
  STAY,
  STOP,
  VAL,
  collect,
  collectOne,
  collected,
  compact,
  condPath,
  continueThenStay,
  defineCollector,
  expectPathError,
  ifPath,
  inc,
  isEven,
  isNumber,
  matching,
  multiPath,
  must,
  nilToLazy,
  nilToVal,
  notSelected,
  parser,
  path,
  pathOf,
  pred,
  predEq,
  predGt,
  predGte,
  predLt,
  predLte,
  protocolPath,
  putval,
  reduced,
  select,
  selected,
  setval,
  stayThenContinue,
  transform,
  transformed,
  traversed,
  unchecked,
  view,
  withFreshCollected,
} from '../support/library.js';
import { SAME, rows, setOf, throws } from '../support/rows.js';

const list = (...args) => args;
const mixed = [1, 2, 3, '1', null, [], NaN];

rows('filters', [
  [select, [ALL, pred(isEven)], mixed, [2]],
  [select, [ALL, multiPath(predEq(1), predEq(NaN), predEq([]))], mixed, [1, NaN]],
  [select, [ALL, multiPath(predLt(2), predGt(2))], mixed, [1, 3]],
  [select, [ALL, predLte(2), predGte(2)], mixed, [2]],
  [select, [ALL, predLt(new Date(5)), view(Number)], [new Date(1), new Date(9), 1], [1]],
  [predLt, undefined, throws('INVALID_ARGUMENT')],
  [pred, 'a', throws('INVALID_ARGUMENT', /pred needs a function/)],
  [select, [ALL, DEFINED], [0, null, '', undefined, false], [0, '', false]],
  [setval, STOP, NONE, [1], SAME],
  [
    setval,
    [ALL, matching({ n: P.number.gt(1) })],
    NONE,
    [{ n: 1 }, { n: 2 }, null],
    [{ n: 1 }, null],
  ],
  [select, [ALL, matching(undefined)], [1, undefined], [undefined]],
  [setval, [ALL, selected(must('a'))], NONE, [{ a: false }, {}], [{}]],
  [setval, [ALL, notSelected(must('a'))], NONE, [{ a: false }, {}], [{ a: false }]],
]);

rows('branches', [
  [transform, [ALL, ifPath(isEven, STAY)], inc, [1, 2], [1, 3]],
  [select, [ALL, ifPath(must('a'), 'a', 'b')], [{ a: 1 }, { b: 2 }], [1, 2]],
  [select, ifPath(STOP, 'a', undefined), {}, throws('INVALID_STEP')],
  [select, [ALL, condPath(isEven, view(inc), isNumber, STAY)], [1, 2, 'a'], [1, 3]],
  [condPath, isEven, throws('INVALID_ARGUMENT')],
  [transform, multiPath('a', 'a'), inc, { a: 1 }, { a: 3 }],
  [setval, multiPath(0, 0), NONE, [1, 2, 3], [3]],
  [setval, multiPath(), 1, {}, SAME],
  [setval, [ALL, stayThenContinue(view(expect.unreachable))], NONE, [1], []],
  [transform, continueThenStay(ALL), (x) => (isNumber(x) ? x + 1 : x.join()), [1, 2], '2,3'],
]);

rows('views', [
  [setval, ['a', view(inc), STOP], 0, { a: 1 }, { a: 2 }],
  [setval, ['a', view(inc)], NONE, { a: 1 }, {}],
  [select, view(() => NONE), 1, []],
  [transform, [parser(JSON.parse, JSON.stringify), 'n'], inc, '{ "n": 1 }', '{"n":2}'],
  [setval, [parser(JSON.parse, expect.unreachable), 'n'], 1, '{ "n": 1 }', SAME],
  [setval, ['a', parser(Number, expect.unreachable)], NONE, { a: '1' }, {}],
  [setval, [transformed(ALL, inc), STOP], 0, [1], [2]],
  [setval, [ALL, transformed(isEven, () => NONE), STOP], 0, [1, 2], [1]],
  [select, transformed([], () => NONE), [1], [[]]],
  [
    select,
    [ALL, traversed(ALL, (sum, n) => (n ? sum + n : reduced(sum)), 0)],
    [[1, 0, 5], [2]],
    [1, 2],
  ],
  [setval, ['a', compact('b', ALL)], NONE, { a: { b: [1] }, c: [] }, { c: [] }],
  [
    setval,
    [MAP_VALS, compact(STOP)],
    0,
    { a: [], b: '', c: null, d: 0, e: setOf(), f: new Point(1) },
    { d: 0, f: new Point(1) },
  ],
  [setval, ['a', nilToVal(0), STOP], 1, {}, { a: 0 }],
  [select, [ALL, nilToVal(1)], [null, 0, false], [1, 0, false]],
  [setval, ['a', nilToVal(0)], NONE, {}, SAME],
  [select, ['a', nilToLazy(expect.unreachable)], { a: 0 }, [0]],
  [setval, ['a', NIL_TO_ARRAY, 0], 1, {}, { a: [1] }],
  [setval, ['a', NIL_TO_SET, STOP], 1, {}, { a: setOf() }],
]);

test('matching agrees with ts-pattern on literal fields', () => {
  const patterns = [
    {},
    { a: 1 },
    { a: NaN },
    { a: undefined },
    { a: 1, b: P.string },
    { length: 1 },
    { a: P.optional(1) },
  ];
  const values = [
    null,
    1,
    'a',
    [1],
    {},
    { a: 1 },
    { a: NaN },
    { a: undefined },
    { a: 1, b: '' },
    Object.create({ a: 1 }),
  ];
  for (const pattern of patterns)
    expect(select([ALL, matching(pattern)], values)).toEqual(
      values.filter((value) => isMatching(pattern, value)),
    );
});

test('each default array or Set is a new one', () => {
  for (const step of [NIL_TO_ARRAY, NIL_TO_SET])
    expect(new Set(select([ALL, step], [null, null])).size).toBe(2);
});

rows('collectors', [
  [
    transform,
    [putval(1), VAL, 'a', collect(ALL), collectOne(FIRST), ALL],
    list,
    { a: [5] },
    { a: [[1, { a: [5] }, [5], 5, 5]] },
  ],
  [
    select,
    [ALL, collectOne(must('id')), 'n'],
    [{ id: 1, n: 2 }, { n: 3 }],
    [
      [1, 2],
      [undefined, 3],
    ],
  ],
  [select, collectOne(ALL), [1, 2], throws('TOO_MANY_MATCHES', /collectOne/)],
  [select, [VAL, collect(putval(0))], 1, [[1, [[0, 1]], 1]]],
  [select, multiPath(putval('a'), STAY), 1, [['a', 1], 1]],
  [select, [defineCollector((all) => all.length), ALL], ['a'], [[1, 'a']]],
  [select, [KEYED_VALS, selected(collected(isEven))], ['a', 'b'], [[0, 'a']]],
  [select, [putval(1), multiPath(DISPENSE, STAY)], 5, [5, [1, 5]]],
  [
    select,
    [
      putval(1),
      withFreshCollected(
        putval(2),
        collected((...all) => all.join() === '2'),
      ),
    ],
    5,
    [[1, 5]],
  ],
]);

rows('paths', [
  [select, path('a', path(ALL)), { a: [1] }, [1]],
  [select, pathOf()('a', [0]), { a: [1] }, [1]],
  [select, unchecked('a.0'.split('.')), { a: [1] }, [1]],
  [path, 'a', undefined, throws('INVALID_STEP', /Step 2/)],
]);

test('a path keeps its steps when their array changes', () => {
  const steps = ['a'];
  const fixed = path(steps);
  steps[0] = 'b';
  expect(select(fixed, { a: 1, b: 2 })).toEqual([1]);
});

test('protocolPath chooses by the nearest class, and takes more cases later', () => {
  class Point3 extends Point {
    z = 3;
  }
  const NUMBERS = protocolPath().extend(Point, 'x').extend(Number, STAY);
  NUMBERS.extend(Array, [ALL, NUMBERS]);
  const data = [new Point(1), [new Point3(2), 7]];
  expect(select(NUMBERS, data)).toEqual([1, 2, 7]);
  NUMBERS.extend(Point3, 'z');
  expect(select(NUMBERS, transform(NUMBERS, inc, data))).toEqual([2, 4, 8]);
  expectPathError(() => select(NUMBERS, [null]), 'NO_MATCH', /extend/);
  expect(select(NUMBERS.otherwise(STOP), [null, 1])).toEqual([1]);
});

test('protocolPath chooses by tag', () => {
  const SIZE = protocolPath((shape) => shape.kind).extend('circle', 'r');
  expect(setval([ALL, SIZE], NONE, [{ kind: 'circle', r: 1 }])).toEqual([{ kind: 'circle' }]);
  expectPathError(() => select(SIZE, { kind: 'toString' }), 'NO_MATCH', /"toString"/);
});
