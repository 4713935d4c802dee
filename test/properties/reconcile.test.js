import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isDeepStrictEqual } from 'node:util';
import { reconcile } from '../support/library.js';
import { anyData, anyUnusualData, forAll } from '../support/arbitraries.js';
import { childrenOf, fingerprint } from '../support/fingerprint.js';
import { deepFreeze } from '../support/freeze.js';

const RUNS = 1500;

const anyOptions = fc.constantFrom(undefined, { key: 'a' }, { key: (row) => row.b });

const isPlain = (value) =>
  Object(value) === value &&
  [null, Object.prototype, Array.prototype, Map.prototype, Set.prototype].includes(
    Object.getPrototypeOf(value),
  );

/** Deeply copies the containers that are compared by content, and applies `change` to the leaves. */
function copyOf(value, change = (leaf) => leaf) {
  if (!isPlain(value)) return change(value);
  const entries = childrenOf(value).map(([key, child]) => [key, copyOf(child, change)]);
  if (value instanceof Map) return new Map(entries);
  const items = entries.map(([, item]) => item);
  if (value instanceof Set) return new Set(items);
  if (Array.isArray(value)) return items;
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value));
}

/** Two random values rarely have equal parts, so most fresh values are edits of the old value. */
const anyPair = fc.oneof(
  fc.tuple(anyData, anyData),
  ...[0, 1, 2].map((leaf) =>
    anyData.map((old) => [old, copyOf(old, (each) => (each === leaf ? 'new' : each))]),
  ),
);

test('reconcile returns a value equal to the fresh value, and mutates neither input', () => {
  forAll(RUNS, anyPair, anyOptions, ([old, fresh], options) => {
    const result = reconcile(deepFreeze(fresh), options)(deepFreeze(old));
    expect(isDeepStrictEqual(copyOf(result), copyOf(fresh))).toBe(true);
  });
});

test('with no old value, reconcile returns the fresh value by reference', () => {
  forAll(RUNS, anyUnusualData, anyOptions, (fresh, options) => {
    expect(reconcile(fresh, options)(undefined)).toBe(fresh);
  });
});

test('reconcile returns the old reference if the data is equal', () => {
  forAll(RUNS, anyData, anyOptions, (old, options) => {
    expect(reconcile(copyOf(old), options)(old)).toBe(old);
  });
});

test('without a key, every part that is equal at the same position keeps its old reference', () => {
  function check(old, result) {
    if (!isPlain(old) || !isPlain(result) || old === result) return;
    expect(fingerprint(result)).not.toBe(fingerprint(old));
    // Sets are skipped: an old member that is also in the fresh Set cannot replace an equal member.
    if (old instanceof Set || Array.isArray(old) !== Array.isArray(result)) return;
    if (old instanceof Map !== result instanceof Map || result instanceof Set) return;
    if (!Object.getPrototypeOf(old) !== !Object.getPrototypeOf(result)) return;
    const before = new Map(childrenOf(old));
    for (const [key, child] of childrenOf(result)) check(before.get(key), child);
  }
  forAll(RUNS, anyPair, ([old, fresh]) => check(old, reconcile(fresh)(old)));
});

test('with a key, every row keeps its reference after an insertion at the front or a shuffle', () => {
  const key = fc.constantFrom('id', (row) => row.id);
  const values = fc.array(fc.tuple(anyData, fc.nat()), { maxLength: 6 });
  forAll(RUNS, values, key, fc.boolean(), (all, key, shuffles) => {
    const rows = all.map(([value], id) => ({ id, value }));
    const order = shuffles ? rows.toSorted((a, b) => all[a.id][1] - all[b.id][1]) : rows;
    const result = reconcile({ rows: [{ id: -1 }, ...copyOf(order)] }, { key })({ rows });
    expect(result.rows.slice(1).map((row) => rows.indexOf(row))).toEqual(order.map(({ id }) => id));
  });
});

test('rows with duplicate keys are all kept, and are paired in order', () => {
  const rows = fc.array(fc.record({ id: fc.nat(2), n: fc.nat(2) }), { maxLength: 8 });
  forAll(RUNS, rows, rows, (old, fresh) => {
    expect(reconcile(fresh, { key: 'id' })(old)).toEqual(fresh);
    const shifted = reconcile([{ id: 9 }, ...copyOf(old)], { key: 'id' })(old);
    expect(shifted.slice(1).map((row) => old.indexOf(row))).toEqual([...old.keys()]);
  });
});
