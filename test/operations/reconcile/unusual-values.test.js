import { describe, expect, test } from 'vitest';
import { reconcile } from '../../support/library.js';

const symbol = Symbol('hidden');

const withField = (value, key, total, enumerable) =>
  Object.defineProperty(value, key, { value: total, enumerable });

describe.each([
  ['an array', () => [{ id: 1 }], true],
  ['an array', () => [{ id: 1 }], false],
  ['an object', () => ({ row: { id: 1 } }), false],
  ['a Map', () => new Map([[1, { id: 1 }]]), true],
  ['a Set', () => new Set([{ id: 1 }]), true],
  ['a Date', () => new Date(0), true],
])('%s with an extra field (%#)', (_, create, enumerable) => {
  test.each(['total', symbol])('is returned as it is, so that %s is not stale or lost', (key) => {
    const fresh = withField(create(), key, 9, enumerable);
    expect(reconcile(fresh)(withField(create(), key, 2, enumerable))).toBe(fresh);
    expect(reconcile([fresh])([create()])[0]).toBe(fresh);
  });

  test('is not reused for a fresh value without that field', () => {
    expect(reconcile(create())(withField(create(), 'total', 2, enumerable)).total).toBe(undefined);
  });
});

test('an old object is reused even if a store has marked it with a hidden symbol', () => {
  const old = withField({ id: 1 }, symbol, 2, false);
  expect(reconcile({ id: 1 })(old)).toBe(old);
});

test('reconcile finishes on data with 2^60 routes to one object', () => {
  const doubled = (n) =>
    Array(30)
      .fill()
      .reduce((node) => ({ left: [node, node], right: [node, node] }), { n });
  const [old, fresh] = [doubled(1), doubled(2)];
  expect(reconcile(fresh)(undefined) === fresh).toBe(true);
  expect(reconcile(fresh, { key: 'n' })(old) === fresh).toBe(true);
  expect(reconcile(doubled(1))(old) === old).toBe(true);
});
