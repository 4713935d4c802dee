import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  NONE,
  continuousSubseqs,
  isEven,
  select,
  setval,
  transform,
} from '../../support/library.js';

test('continuousSubseqs can replace each run with an array of a different length', () => {
  const steps = continuousSubseqs(isEven);
  const result = transform(steps, (run) => [run.length], [2, 4, 1, 6]);
  expectExactly(result, [2, 1, 1]);
});

test('NONE through continuousSubseqs removes every run', () => {
  expectExactly(setval(continuousSubseqs(isEven), NONE, [2, 4, 1, 6]), [1]);
});

test('continuousSubseqs selects the runs of a string as strings, and keeps an emoji whole', () => {
  const steps = continuousSubseqs((letter) => letter !== ' ');
  expectExactly(select(steps, '😀a b'), ['😀a', 'b']);
});
