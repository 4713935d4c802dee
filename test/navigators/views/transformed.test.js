import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  NONE,
  STOP,
  inc,
  isEven,
  select,
  setval,
  transformed,
} from '../../support/library.js';

test('transformed stores its result even if the rest of the path matches nothing', () => {
  expectExactly(setval([transformed(ALL, inc), STOP], 0, [1]), [2]);
});

test('transformed removes the value if its callback returns NONE', () => {
  expectExactly(setval([ALL, transformed(isEven, () => NONE), STOP], 0, [1, 2]), [1]);
});

test('transformed selects an empty array in place of an array that its callback removed', () => {
  const steps = transformed([], () => NONE);
  expectExactly(select(steps, [1]), [[]]);
});
