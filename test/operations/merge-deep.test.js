import { Map as ImmutableMap } from 'immutable';
import { createElement } from 'react';
import { expect, test } from 'vitest';
import { runInNewContext } from 'node:vm';
import { NONE, Point, defineContainer, getIn, mergeDeep } from '../support/library.js';
import { IMMUTABLE_MAP } from '../support/containers.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

const merge = (patch, data) => mergeDeep(patch)(data);
const symbol = Symbol('key');
const chain = (levels, end) =>
  Array(levels)
    .fill()
    .reduce((a) => ({ a }), end);
const cyclic = {};
cyclic.a = cyclic;

rows('mergeDeep', [
  [merge, { a: { y: 3, z: 4 } }, { a: { x: 1, y: 2 }, b: 1 }, { a: { x: 1, y: 3, z: 4 }, b: 1 }],
  [
    merge,
    { a: [2], b: mapOf({ y: 1 }), c: null },
    { a: [1, 1], b: mapOf({ x: 1 }), c: {} },
    { a: [2], b: mapOf({ y: 1 }), c: null },
  ],
  [
    merge,
    { a: { y: 1 }, b: new Point(2) },
    { a: new Point(1), b: { y: 1 } },
    { a: Object.assign(new Point(1), { y: 1 }), b: new Point(2) },
  ],
  [merge, new Point(2), { id: 1, x: 0 }, { id: 1, x: 2 }],
  [merge, new Point(2), undefined, new Point(2)],
  [merge, [1], { a: 1 }, [1]],
  [merge, { at: { n: 1 } }, { at: new Date(0) }, { at: { n: 1 } }],
  [merge, { a: { double: 2 } }, { a: new Point(1) }, SAME],
  [
    merge,
    { a: [1, NONE, [NONE], { b: NONE, c: undefined }], m: mapOf({ k: NONE }), s: setOf(NONE, 1) },
    {},
    { a: [1, [], { c: undefined }], m: new Map(), s: setOf(1) },
  ],
  [merge, { a: [cyclic, NONE] }, {}, throws('TOO_DEEP')],
  [merge, { a: { x: NONE, y: undefined } }, { a: { x: 1, y: 2 } }, { a: { y: 2 } }],
  [merge, { a: NONE }, { a: undefined }, {}],
  [merge, { a: { b: { x: NONE, y: undefined, z: 1 } } }, {}, { a: { b: { z: 1 } } }],
  [merge, { a: {} }, {}, { a: {} }],
  [merge, { a: 1 }, undefined, { a: 1 }],
  [merge, { [symbol]: { y: 1 } }, { [symbol]: { x: 1 } }, { [symbol]: { x: 1, y: 1 } }],
  [merge, runInNewContext('({ a: { y: 1 } })'), { a: { x: 1 } }, { a: { x: 1, y: 1 } }],
  [merge, { a: { b: { x: NONE } }, c: { x: undefined } }, {}, SAME],
  [
    merge,
    { a: { n: NaN }, b: undefined, c: NONE, d: {} },
    { a: { n: NaN }, b: 1, d: { x: 1 } },
    SAME,
  ],
  [merge, undefined, { a: 1 }, SAME],
  [merge, cyclic, cyclic, SAME],
  [merge, cyclic, {}, throws('TOO_DEEP')],
  [merge, chain(1e5, 1), {}, throws('TOO_DEEP')],
  [mergeDeep, throws('INVALID_ARGUMENT')],
]);

test('keys such as __proto__ are keys, and nothing else is written', () => {
  const text = '{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}';
  const result = merge(JSON.parse(text), { a: 1 });
  expect(JSON.stringify(result)).toBe(`{"a":1,${text.slice(1)}`);
  expect([result.admin, {}.admin]).toEqual([undefined, undefined]);
});

test('what does not differ keeps its identity, as does what is put in', () => {
  const [data, added, element] = [
    { same: { n: 1 }, body: createElement('a') },
    { n: 2 },
    createElement('b'),
  ];
  const result = merge({ same: { n: 1 }, added, body: element }, data);
  expect([result.same === data.same, result.added === added, result.body === element]).toEqual([
    true,
    true,
    true,
  ]);
});

test('it works 1,000 levels deep', () => {
  const result = merge(chain(1000, { y: 2 }), chain(1000, { x: 1 }));
  expect(getIn(result, Array(1000).fill('a'))).toEqual({ x: 1, y: 2 });
});

test('an array without NONE is stored as it is, with a cycle too', () => {
  const list = [cyclic, chain(1e4, 1)];
  expect(merge({ list }, {}).list).toBe(list);
});

test("it merges into a user's container", () => {
  defineContainer(ImmutableMap, IMMUTABLE_MAP);
  expect(merge({ m: { b: 3 } }, { m: ImmutableMap({ a: 1, b: 2 }) }).m.toJS()).toEqual({
    a: 1,
    b: 3,
  });
});
