import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  AFTER_ELEM,
  BEFORE_ELEM,
  NONE,
  beforeIndex,
  expectPathError,
  multiPath,
  setval,
} from '../../support/library.js';

test('beforeIndex throws on a negative index', () => {
  const steps = beforeIndex(-1);
  expectPathError(() => setval(steps, 0, [1]), 'OUT_OF_RANGE');
});

test('beforeIndex throws on an index greater than the length of the array', () => {
  const steps = beforeIndex(2);
  expectPathError(() => setval(steps, 0, [1]), 'OUT_OF_RANGE');
});

test('beforeIndex inserts text into a string', () => {
  expectExactly(setval(beforeIndex(3), 'x', 'abcdef'), 'abcxdef');
});

test('BEFORE_ELEM and AFTER_ELEM insert text at the ends of a string', () => {
  expectExactly(setval(multiPath(BEFORE_ELEM, AFTER_ELEM), '*', 'a'), '*a*');
});

test('NONE through beforeIndex inserts nothing into a string', () => {
  expectUnchanged('a', (data) => setval(beforeIndex(0), NONE, data));
});

test('beforeIndex throws on an index greater than the length of the string', () => {
  const steps = beforeIndex(2);
  expectPathError(() => setval(steps, 'x', 'a'), 'OUT_OF_RANGE');
});

test('beforeIndex throws if an object is inserted into a string', () => {
  const steps = beforeIndex(0);
  expectPathError(() => setval(steps, {}, 'a'), 'INVALID_REPLACEMENT');
});
