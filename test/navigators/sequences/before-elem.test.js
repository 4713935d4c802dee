import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  AFTER_ELEM,
  BEFORE_ELEM,
  NONE,
  beforeIndex,
  multiPath,
  select,
  setval,
} from '../../support/library.js';

test('BEFORE_ELEM, AFTER_ELEM and beforeIndex insert at the start, at the end and before an index', () => {
  const steps = multiPath(BEFORE_ELEM, AFTER_ELEM, beforeIndex(2));
  expectExactly(setval(steps, 0, [1, 2]), [0, 1, 0, 2, 0]);
});

test('BEFORE_ELEM, AFTER_ELEM and beforeIndex match nothing in a select', () => {
  expectExactly(select(multiPath(BEFORE_ELEM, AFTER_ELEM, beforeIndex(0)), [1]), []);
});

test('NONE through BEFORE_ELEM does not create a missing array', () => {
  expectUnchanged({}, (data) => setval(['a', BEFORE_ELEM], NONE, data));
});
