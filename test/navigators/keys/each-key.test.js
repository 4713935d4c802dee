import { test } from 'vitest';
import { mapOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  eachKey,
  expectPathError,
  inc,
  isEven,
  select,
  setval,
  transform,
} from '../../support/library.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

test('eachKey selects keys in the order of its arguments, and skips absent keys', () => {
  expectExactly(select(eachKey('b', 'x', 'a'), { a: 1, b: 2 }), [2, 1]);
});

test('eachKey removes each array index once, using the positions before any removal', () => {
  expectExactly(transform(eachKey(2, 0, '0', 9), dropEven, [2, 4, 6, 8]), [4, 8]);
});

test('eachKey can remove one key and update another in the same transform', () => {
  const data = { a: 1, b: 2, c: 3 };
  const result = transform(eachKey('a', 'b'), (n) => dropEven(n + 1), data);
  expectExactly(result, { b: 3, c: 3 });
});

test('eachKey keeps the order of the entries in a Map', () => {
  expectExactly(transform(eachKey('a', 'b'), inc, mapOf({ b: 1, a: 2 })), mapOf({ b: 2, a: 3 }));
});

test('eachKey writes nothing into null', () => {
  expectUnchanged(null, (data) => setval(eachKey('a', 'b'), 1, data));
});

test('eachKey throws on a write to the length of an array', () => {
  const steps = eachKey(0, 'length');
  expectPathError(() => setval(steps, 5, [1]), 'OUT_OF_RANGE');
});
