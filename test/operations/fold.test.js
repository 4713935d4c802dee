import { expect, test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import {
  ALL,
  KEYED_VALS,
  expectPathError,
  fold,
  isNumber,
  reduced,
  walker,
} from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

const add = (left, right) => left + right;

test('fold returns the initial value if nothing matches', () => {
  expectExactly(fold(ALL, add, 1, []), 1);
});

test('fold passes the collected values and the match as one array', () => {
  expectExactly(fold(KEYED_VALS, add, '', ['a']), '0,a');
});

test('reduced ends a fold early, even inside a recursive path', () => {
  const steps = [walker(isNumber), (n) => n < 3 || expect.unreachable()];
  const sumUntilTwo = (sum, n) => (n === 2 ? reduced(sum) : sum + n);
  expectExactly(fold(steps, sumUntilTwo, 0, [[1, 2], 3]), 1);
});

test('fold throws if the initial value is left out', () => {
  expectPathError(() => fold(ALL, add), 'INVALID_ARGUMENT');
});

test('fold without data returns a function of the data, and undefined counts as data', () => {
  expectDataLastForm(fold, 'a', (count) => count + 1, 0);
});
