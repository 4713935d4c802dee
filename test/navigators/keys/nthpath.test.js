import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { NONE, expectPathError, nthpath, select, setval } from '../../support/library.js';

test('NONE through nthpath removes an element of a nested array', () => {
  expectExactly(setval(nthpath(0, 1), NONE, [[1, 2]]), [[1]]);
});

test('nthpath throws on an index past the end, and reports the valid range', () => {
  const steps = nthpath(1);
  expectPathError(() => select(steps, [1]), 'OUT_OF_RANGE', /nthpath needs an index from 0 to 0/);
});

test('nthpath throws on an object, even one with numeric keys', () => {
  const steps = nthpath(0);
  expectPathError(() => select(steps, { 0: 1 }), 'WRONG_CONTAINER');
});

test('nthpath throws if an index is a string', () => {
  expectPathError(() => nthpath('0'), 'INVALID_ARGUMENT');
});
