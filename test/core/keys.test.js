import { Registry } from '../support/containers.js';
import { expect, test, vi } from 'vitest';
import { runInNewContext } from 'node:vm';
import {
  ALL,
  FIRST,
  MAP_KEYS,
  MAP_VALS,
  NONE,
  Point,
  inc,
  isNumber,
  keypath,
  multiPath,
  must,
  select,
  setval,
  transform,
  walker,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

const symbol = Symbol('key');
const date = new Date(0);

rows('reading a key never throws', [
  [select, ['a', 'b', 'c'], { a: null }, [undefined]],
  [select, 'length', 'text', [undefined]],
  [select, 'a', 5, [undefined]],
  [
    select,
    multiPath('name', 'call', 'caller', 'constructor'),
    inc,
    ['inc', undefined, undefined, undefined],
  ],
  [select, 'a.b', { 'a.b': 1, a: { b: 2 } }, [1]],
  [select, symbol, { [symbol]: 1 }, [1]],
  [
    select,
    multiPath('constructor', '__proto__', 'toString'),
    {},
    [undefined, undefined, undefined],
  ],
  [
    select,
    multiPath('1', '01', -1, 1.5, 'map', 'length'),
    ['a', 'b'],
    ['b', undefined, undefined, undefined, undefined, 2],
  ],
  [select, multiPath('size', 'get', 'a'), mapOf({ a: 1 }), [undefined, undefined, 1]],
  [select, 1, new Uint8Array([4, 5]), [5]],
  [select, multiPath('double', 'constructor', 'toString'), new Point(2), [4, undefined, undefined]],
  [select, multiPath('a', must('a')), Object.create({ a: 1 }), [1, 1]],
  [select, 'a', Object.create(Object.assign(Object.create(null), { a: 1 })), [1]],
  [select, must(0), new Array(1), [undefined]],
]);

rows('missing data', [
  [setval, ['a', 0, 'b'], 1, undefined, { a: { 0: { b: 1 } } }],
  [setval, ['a', 'b'], 1, { a: null }, { a: { b: 1 } }],
  [setval, ['a', 'b'], undefined, {}, SAME],
  [setval, 'a', undefined, { a: 1 }, { a: undefined }],
  [setval, 'a', NONE, { a: undefined }, {}],
  [setval, ['a', 'b', isNumber], 1, {}, SAME],
  [setval, ['a', ALL], 1, {}, SAME],
  [setval, ['a', MAP_VALS], 1, { a: null }, SAME],
  ...[5, 'text', date, setOf(1), [1], mapOf({}), new Point(1)].map((data) => [
    setval,
    'absent',
    NONE,
    data,
    SAME,
  ]),
  [setval, 'double', NONE, new Point(1), SAME],
  [setval, -1, NONE, [1], SAME],
  [setval, 1, NONE, [1], SAME],
  [setval, 'v', 0, { v: -0 }, { v: 0 }],
]);

rows('arrays', [
  [setval, '1', 'x', ['a', 'b'], ['a', 'x']],
  [setval, 2, 'c', ['a', 'b'], ['a', 'b', 'c']],
  ...[3, 1.5, NaN, '01', 'name', 'length', symbol].map((key) => [
    setval,
    key,
    0,
    ['a', 'b'],
    throws('OUT_OF_RANGE'),
  ]),
  [setval, 'length', NONE, ['a'], throws('OUT_OF_RANGE')],
  [transform, ALL, (value) => value ?? 0, new Array(2), [0, 0]],
]);

class Tagged {
  n = 1;
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

class Stack extends Array {}

rows('copies', [
  [setval, 'b', 0, { a: 1, b: 2, c: 3, [symbol]: 4 }, { a: 1, b: 0, c: 3, [symbol]: 4 }],
  [setval, [ALL, FIRST], 'z', { a: 1, [symbol]: 4 }, { z: 1, [symbol]: 4 }],
  [setval, ['__proto__', 'polluted'], 1, {}, JSON.parse('{"__proto__":{"polluted":1}}')],
  [
    setval,
    ['constructor', 'prototype', 'polluted'],
    1,
    {},
    { constructor: { prototype: { polluted: 1 } } },
  ],
  [
    setval,
    MAP_KEYS,
    '__proto__',
    { a: { polluted: 1 } },
    JSON.parse('{"__proto__":{"polluted":1}}'),
  ],
  [setval, 'a', 2, mapOf({ a: 1, b: 1 }), mapOf({ a: 2, b: 1 })],
  [setval, 'n', 2, new Tagged(), Object.assign(new Tagged(), { n: 2 })],
  [setval, 0, 2, Stack.of(1), Stack.of(2)],
  [transform, ALL, inc, Stack.of(1), Stack.of(2)],
  [setval, 'a', 1, new Registry(), new Registry([['a', 1]])],
]);

rows('wrong containers', [
  ...[
    5,
    'text',
    true,
    inc,
    date,
    /a/,
    new Uint8Array(1),
    setOf(),
    new Error('e'),
    new WeakMap(),
    new Intl.Collator(),
  ].map((data) => [setval, 0, 1, data, throws('WRONG_CONTAINER')]),
  [setval, 0, NONE, new Uint8Array(1), throws('WRONG_CONTAINER')],
  [select, ALL, 5, throws('WRONG_CONTAINER', /ALL needs a collection, but found the number 5/)],
  [select, MAP_VALS, [1], throws('WRONG_CONTAINER', /MAP_VALS needs .* Array.*use ALL/)],
  [select, keypath(undefined), { undefined: 1 }, throws('INVALID_KEY')],
  [select, must(null), [], throws('INVALID_KEY')],
  [setval, keypath({}), 1, undefined, throws('INVALID_KEY')],
]);

test('a copy of Object.create(base) inherits from base, which is never written', () => {
  const base = { a: 1 };
  const child = Object.assign(Object.create(base), { b: 1 });
  for (const result of [
    setval('a', 2, child),
    transform(MAP_VALS, inc, child),
    setval(ALL, NONE, child),
  ]) {
    expect(Object.getPrototypeOf(result)).toBe(base);
  }
  expect(base).toEqual({ a: 1 });
  expect(select(MAP_KEYS, child)).toEqual(['b']);
});

test("a class's setter is not run, and a Map's subclass keeps its fields", () => {
  const write = vi.fn();
  const guarded = Object.create(Object.defineProperty({}, 'x', { set: write }));
  expect(setval('x', 1, guarded).x).toBe(1);
  expect(write).not.toHaveBeenCalled();
  expect(setval('a', 1, new Registry()).label).toBe('kept');
});

test('containers, Sets and regular expressions from another realm work', () => {
  const [data, members, pattern] = runInNewContext(
    '[{ list: [new Map([["a", new Set([1, 2])]])] }, new Set([2]), /a/]',
  );
  const result = transform(['list', ALL, MAP_VALS, ALL, members], inc, data);
  expect([...result.list[0].get('a')]).toEqual([1, 3]);
  expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(data));
  expect(select(walker(isNumber), data)).toEqual([1, 2]);
  expect(select(multiPath('toString', 'constructor'), data)).toEqual([undefined, undefined]);
  expect(setval(pattern, 'o', 'ba')).toBe('bo');
});

test('only the containers on the way to a change are copied', () => {
  const data = { a: ['one'], b: ['four', 'five'] };
  const result = setval([MAP_VALS, ALL, new Set(['five'])], NONE, data);
  expect(result).toEqual({ a: ['one'], b: ['four'] });
  expect(result.a).toBe(data.a);
});
