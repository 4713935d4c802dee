import { runInNewContext } from 'node:vm';
import { createElement } from 'react';
import { expect, test } from 'vitest';
import { NONE, Point, getIn, pipe, reconcile, transform } from '../../support/library.js';
import { Page, Registry } from '../../support/containers.js';
import { SAME, mapOf, rows, setOf, throws } from '../../support/rows.js';

const merge = (fresh, old) => reconcile(fresh)(old);
const symbol = Symbol('key');
const nest = (levels, wrap, end) => Array.from({ length: levels }).reduce(wrap, end);

function cycle() {
  const node = { children: [] };
  node.children.push(node, node);
  return node;
}

rows('reconcile', [
  [merge, { a: NaN, at: new Date(5) }, { a: NaN, at: new Date(5) }, SAME],
  [merge, new Date(NaN), new Date(NaN), SAME],
  [merge, { b: 1, a: 1 }, { a: 1, b: 1 }, SAME],
  [
    merge,
    runInNewContext('[{ a: new Map([[1, new Set([2])]]) }]'),
    [{ a: new Map([[1, setOf(2)]]) }],
    SAME,
  ],
  [merge, { a: undefined }, { b: undefined }, { a: undefined }],
  [merge, {}, { a: undefined }, {}],
  [merge, [-0], [0], [-0]],
  [merge, { [symbol]: 2 }, { [symbol]: 1 }, { [symbol]: 2 }],
  [merge, {}, { [symbol]: 1 }, {}],
  [
    merge,
    { toString: Object.prototype.toString },
    { a: 1 },
    { toString: Object.prototype.toString },
  ],
  [merge, mapOf({ b: 1, a: 1 }), mapOf({ a: 1, b: 1 }), mapOf({ b: 1, a: 1 })],
  [merge, setOf(2, 1), setOf(1, 2), setOf(2, 1)],
  [merge, [], {}, []],
  [merge, { a: NONE, b: [NONE, 1], c: mapOf({ d: NONE }) }, undefined, { b: [1], c: new Map() }],
  [merge, { a: NONE, b: [NONE, 1] }, { b: [1] }, SAME],
  [transform, 'a', reconcile(NONE), { a: 1 }, {}],
  [pipe, undefined, reconcile([1]), [1]],
  [merge, cycle(), cycle(), throws('TOO_DEEP', /without cycles/)],
  [merge, cycle(), undefined, throws('TOO_DEEP')],
  [reconcile, throws('INVALID_ARGUMENT')],
  [reconcile, [], 'id', throws('INVALID_ARGUMENT', /Pass \{ key \}/)],
  [reconcile, [], { keys: 'id' }, throws('INVALID_ARGUMENT', /known option/)],
  [reconcile, [], { key: ['id'] }, throws('INVALID_ARGUMENT')],
]);

test.each([
  () => new Point(1),
  () => Page.from([1]),
  () => new Registry(),
  () => createElement('a'),
  () => new URL('https://example.com'),
  () => new (class extends Date {})(5),
])('anything else compares by identity, case %#', (make) => {
  const fresh = make();
  expect(merge([fresh], [make()])[0]).toBe(fresh);
});

test('a key such as __proto__ is a key', () => {
  const parse = (n) => JSON.parse(`{"__proto__":{"admin":true},"n":${n}}`);
  const old = parse(1);
  const result = merge(parse(2), old);
  expect([result.admin, result.n]).toEqual([undefined, 2]);
  expect(getIn(result, ['__proto__'])).toBe(getIn(old, ['__proto__']));
});

test('two equal members of a Set stay two', () => {
  const member = { n: 1 };
  expect(merge(setOf({ n: 1 }, member), setOf(member)).size).toBe(2);
});

test('a changed row keeps its equal parts, and a function is asked only about objects', () => {
  const old = [{ id: 1, n: 0, tags: ['a', null], grid: [[1]] }];
  const fresh = [{ id: 0 }, { ...structuredClone(old[0]), n: 1 }];
  const result = reconcile(fresh, { key: (row) => row.id.toFixed() })(old);
  expect([result[0] === fresh[0], result[1].tags === old[0].tags]).toEqual([true, true]);
});

test.each([(a) => ({ a }), (a) => [a], (a) => mapOf({ a }), (a) => setOf(a)])(
  'it works 1,000 levels deep, and refuses 100,000, case %#',
  (wrap) => {
    const old = nest(1000, wrap, 1);
    expect(merge(nest(1000, wrap, 1), old) === old).toBe(true);
    expect(() => merge(nest(1e5, wrap, 1), old)).toThrow(/at most 1200 levels/);
  },
);

test('with a key, it takes linear time on rows in reverse and on one key for all', () => {
  const old = Array.from({ length: 200_000 }, (_, id) => ({ id, same: 0 }));
  const fresh = old.map((row) => ({ ...row })).reverse();
  expect(reconcile(fresh, { key: 'id' })(old)[0]).toBe(old.at(-1));
  expect(reconcile([{}, ...fresh], { key: 'same' })(old)).toHaveLength(200_001);
});
