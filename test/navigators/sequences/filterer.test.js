import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly } from '../../support/expectations.js';
import {
  NONE,
  expectPathError,
  filterer,
  isEven,
  setval,
  transform,
} from '../../support/library.js';

const reverse = (list) => list.reverse();

test('filterer writes the edited elements back to the positions of the matches', () => {
  expectExactly(transform(filterer(isEven), reverse, [2, 1, 4]), [4, 1, 2]);
});

test('filterer removes the last matches if the replacement is shorter', () => {
  expectExactly(setval(filterer(isEven), [8], [2, 1, 4]), [8, 1]);
});

test('NONE through filterer removes every matching member of a Set', () => {
  expectExactly(setval(filterer(isEven), NONE, setOf(2, 1, 4)), setOf(1));
});

test('filterer throws if the replacement has more elements than there are matches', () => {
  const steps = filterer(isEven);
  expectPathError(() => setval(steps, [1, 2], [2, 1]), 'INVALID_REPLACEMENT', /at most 1/);
});
