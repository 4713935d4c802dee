import { describe, test } from 'vitest';
import { mapOf } from '../support/collections.js';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import {
  ALL,
  NONE,
  Point,
  assign,
  expectPathError,
  fnil,
  mergeWith,
  transform,
} from '../support/library.js';

const add = (left, right) => left + right;

describe('fnil', () => {
  test('fnil uses a default for each null or missing argument, but not for 0', () => {
    expectExactly(fnil((...args) => args, 1, 2, 3, 4)(null, 0), [1, 0, 3, 4]);
  });

  test('fnil leaves an argument alone if it has no default', () => {
    expectExactly(fnil((...args) => args, 1)(undefined, null), [1, null]);
  });
});

describe('assign', () => {
  test('assign updates, removes and adds fields', () => {
    expectExactly(assign({ b: 5, c: NONE, d: 4 })({ a: 1, b: 2, c: 3 }), { a: 1, b: 5, d: 4 });
  });

  test('assign keeps the prototype of a class instance', () => {
    expectExactly(assign({ x: 2, y: 3 })(new Point(1)), Object.assign(new Point(2), { y: 3 }));
  });

  test('assign creates a missing object, and treats __proto__ as an ordinary key', () => {
    const result = assign(JSON.parse('{"__proto__":1,"a":1}'))(undefined);
    expectExactly(result, JSON.parse('{"__proto__":1,"a":1}'));
  });

  test('assign throws on an array', () => {
    const update = assign({ a: 1 });
    expectPathError(() => update([]), 'WRONG_CONTAINER');
  });

  test('assign throws if the fields are undefined', () => {
    expectPathError(() => assign(undefined), 'INVALID_ARGUMENT');
  });

  test('assign returns the same reference if no field changes', () => {
    const update = assign({ b: NaN, x: undefined, y: NONE });
    expectUnchanged({ a: { b: NaN, n: 1 } }, (data) => transform('a', update, data));
  });
});

describe('mergeWith', () => {
  test('mergeWith combines the keys that both objects have, and does not count an inherited key', () => {
    const result = mergeWith(add, { a: 1, constructor: 2 })({ a: 1, b: 1 });
    expectExactly(result, { a: 2, b: 1, constructor: 2 });
  });

  test('mergeWith merges one Map into another', () => {
    expectExactly(mergeWith(add, mapOf({ a: 1, c: 1 }))(mapOf({ a: 1 })), mapOf({ a: 2, c: 1 }));
  });

  test('mergeWith returns the same reference if no value changes', () => {
    expectUnchanged({ a: { b: NaN, n: 1 } }, (data) =>
      transform('a', mergeWith(add, { n: 0 }), data),
    );
  });
});

describe('assign with a callback', () => {
  test('assign merges in the fields that the callback computes from each match', () => {
    const result = transform(
      ALL,
      assign(({ n }) => ({ twice: n * 2, n: NONE })),
      [{ n: 2 }],
    );
    expectExactly(result, [{ twice: 4 }]);
  });

  test('assign returns the same reference if the callback returns the current values', () => {
    expectUnchanged({ n: 1 }, (data) => assign(({ n }) => ({ n }))(data));
  });

  test('the callback receives the class instance itself, so its getters work', () => {
    expectExactly(assign((point) => ({ x: point.double }))(new Point(2)), new Point(4));
  });

  test('the callback receives a Map, and the fields it returns become entries', () => {
    expectExactly(assign((map) => ({ b: map.get('a') }))(mapOf({ a: 1 })), mapOf({ a: 1, b: 1 }));
  });

  test('a __proto__ field from the callback becomes an own key', () => {
    expectExactly(assign(() => JSON.parse('{"__proto__":1}'))({}), JSON.parse('{"__proto__":1}'));
  });

  test('assign throws if the callback returns nothing', () => {
    const update = assign(() => {});
    expectPathError(() => update({}), 'INVALID_REPLACEMENT', /Return the fields/);
  });

  test('assign with a callback throws on an array', () => {
    const update = assign(() => ({ n: 1 }));
    expectPathError(() => update([]), 'WRONG_CONTAINER');
  });
});
