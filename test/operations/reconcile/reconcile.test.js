import { runInNewContext } from 'node:vm';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { Page, Registry } from '../../support/containers.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  Point,
  expectPathError,
  getIn,
  pipe,
  reconcile,
  transform,
} from '../../support/library.js';

const symbol = Symbol('key');
const nest = (levels, wrap, end) => Array.from({ length: levels }).reduce(wrap, end);

function cycle() {
  const node = { children: [] };
  node.children.push(node, node);
  return node;
}

describe('equal data keeps the old reference', () => {
  test('NaN equals NaN, and Dates with the same time are equal', () => {
    expectUnchanged({ a: NaN, at: new Date(5) }, (data) =>
      reconcile({ a: NaN, at: new Date(5) })(data),
    );
  });

  test('two invalid Dates are equal', () => {
    expectUnchanged(new Date(NaN), (data) => reconcile(new Date(NaN))(data));
  });

  test("the order of an object's keys does not matter", () => {
    expectUnchanged({ a: 1, b: 1 }, (data) => reconcile({ b: 1, a: 1 })(data));
  });

  test('containers from another realm are compared by content', () => {
    expectUnchanged([{ a: new Map([[1, setOf(2)]]) }], (data) =>
      reconcile(runInNewContext('[{ a: new Map([[1, new Set([2])]]) }]'))(data),
    );
  });

  test('__proto__ is reconciled like any other key', () => {
    const parse = (n) => JSON.parse(`{"__proto__":{"admin":true},"n":${n}}`);
    const old = parse(1);
    const result = reconcile(parse(2))(old);
    expect([result.admin, result.n]).toEqual([undefined, 2]);
    expect(getIn(result, ['__proto__'])).toBe(getIn(old, ['__proto__']));
  });

  test('two equal members of a Set are not collapsed into one', () => {
    const member = { n: 1 };
    expect(reconcile(setOf({ n: 1 }, member))(setOf(member)).size).toBe(2);
  });
});

describe('different data is replaced', () => {
  test('objects with different keys differ, even if the values are undefined', () => {
    expectExactly(reconcile({ a: undefined })({ b: undefined }), { a: undefined });
  });

  test('an absent key differs from a key that holds undefined', () => {
    expectExactly(reconcile({})({ a: undefined }), {});
  });

  test('-0 differs from 0', () => {
    expectExactly(reconcile([-0])([0]), [-0]);
  });

  test('a changed value under a symbol key is a difference', () => {
    expectExactly(reconcile({ [symbol]: 2 })({ [symbol]: 1 }), { [symbol]: 2 });
  });

  test('a removed symbol key is a difference', () => {
    expectExactly(reconcile({})({ [symbol]: 1 }), {});
  });

  test('an own key differs from an inherited key with the same value', () => {
    const result = reconcile({ toString: Object.prototype.toString })({ a: 1 });
    expectExactly(result, { toString: Object.prototype.toString });
  });

  test("the order of a Map's entries matters", () => {
    expectExactly(reconcile(mapOf({ b: 1, a: 1 }))(mapOf({ a: 1, b: 1 })), mapOf({ b: 1, a: 1 }));
  });

  test("the order of a Set's members matters", () => {
    expectExactly(reconcile(setOf(2, 1))(setOf(1, 2)), setOf(2, 1));
  });

  test('an empty array differs from an empty object', () => {
    expectExactly(reconcile([])({}), []);
  });

  test('the new value is returned if there is no old value', () => {
    expectExactly(pipe(undefined, reconcile([1])), [1]);
  });

  test.each([
    ['a class instance', () => new Point(1)],
    ['a subclass of Array', () => Page.from([1])],
    ['a subclass of Map', () => new Registry()],
    ['a React element', () => createElement('a')],
    ['a URL', () => new URL('https://example.com')],
    ['a subclass of Date', () => new (class extends Date {})(5)],
  ])('%s is compared by reference, not by content', (_, create) => {
    const fresh = create();
    expect(reconcile([fresh])([create()])[0]).toBe(fresh);
  });
});

describe('NONE', () => {
  test('NONE is removed from the new objects, arrays and Maps', () => {
    const result = reconcile({ a: NONE, b: [NONE, 1], c: mapOf({ d: NONE }) })(undefined);
    expectExactly(result, { b: [1], c: new Map() });
  });

  test('data that is equal once NONE is removed keeps the old reference', () => {
    expectUnchanged({ b: [1] }, (data) => reconcile({ a: NONE, b: [NONE, 1] })(data));
  });

  test('NONE as the whole new value removes the match', () => {
    expectExactly(transform('a', reconcile(NONE), { a: 1 }), {});
  });
});

describe('limits and invalid arguments', () => {
  test('two cyclic values throw an error that mentions cycles', () => {
    expectPathError(() => reconcile(cycle())(cycle()), 'TOO_DEEP', /without cycles/);
  });

  test('a cyclic new value throws TOO_DEEP, even if there is no old value', () => {
    expectPathError(() => reconcile(cycle())(undefined), 'TOO_DEEP');
  });

  test('reconcile throws if the new value is left out', () => {
    expectPathError(() => reconcile(), 'INVALID_ARGUMENT');
  });

  test('a key name in place of the options throws an error that suggests { key }', () => {
    expectPathError(() => reconcile([], 'id'), 'INVALID_ARGUMENT', /Pass \{ key \}/);
  });

  test('an unknown option throws', () => {
    expectPathError(() => reconcile([], { keys: 'id' }), 'INVALID_ARGUMENT', /known option/);
  });

  test('an array as the key option throws', () => {
    expectPathError(() => reconcile([], { key: ['id'] }), 'INVALID_ARGUMENT');
  });

  test.each([
    ['objects', (a) => ({ a })],
    ['arrays', (a) => [a]],
    ['Maps', (a) => mapOf({ a })],
    ['Sets', (a) => setOf(a)],
  ])('nested %s work 1,000 levels deep, and throw at 100,000', (_, wrap) => {
    const old = nest(1000, wrap, 1);
    expect(reconcile(nest(1000, wrap, 1))(old) === old).toBe(true);
    expect(() => reconcile(nest(1e5, wrap, 1))(old)).toThrow(/at most 1200 levels/);
  });
});

describe('the key option', () => {
  test('a changed row keeps its equal parts, and the key function is called only with objects', () => {
    const old = [{ id: 1, n: 0, tags: ['a', null], grid: [[1]] }];
    const fresh = [{ id: 0 }, { ...structuredClone(old[0]), n: 1 }];
    const result = reconcile(fresh, { key: (row) => row.id.toFixed() })(old);
    expect([result[0] === fresh[0], result[1].tags === old[0].tags]).toEqual([true, true]);
  });

  test('pairing takes linear time, even if the rows are reversed or all have the same key', () => {
    const old = Array.from({ length: 200_000 }, (_, id) => ({ id, same: 0 }));
    const fresh = old.map((row) => ({ ...row })).reverse();
    expect(reconcile(fresh, { key: 'id' })(old)[0]).toBe(old.at(-1));
    expect(reconcile([{}, ...fresh], { key: 'same' })(old)).toHaveLength(200_001);
  });
});

test('reconcile takes the new Date if its time differs from the old one', () => {
  const later = new Date(2);
  expect(reconcile({ at: later })({ at: new Date(1) }).at).toBe(later);
});
