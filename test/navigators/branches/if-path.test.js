import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  STAY,
  STOP,
  expectPathError,
  ifPath,
  inc,
  isEven,
  must,
  select,
  transform,
} from '../../support/library.js';

test('ifPath without an else branch skips values that fail the condition', () => {
  expectExactly(transform([ALL, ifPath(isEven, STAY)], inc, [1, 2]), [1, 3]);
});

test('ifPath follows the first branch if the condition matches, and the else branch otherwise', () => {
  expectExactly(select([ALL, ifPath(must('a'), 'a', 'b')], [{ a: 1 }, { b: 2 }]), [1, 2]);
});

test('ifPath throws if undefined is passed as the else branch', () => {
  const steps = ifPath(STOP, 'a', undefined);
  expectPathError(() => select(steps, {}), 'INVALID_STEP');
});
