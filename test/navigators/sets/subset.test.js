import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  NONE,
  expectPathError,
  inc,
  setval,
  subset,
  transform,
} from '../../support/library.js';

test('subset lets ALL transform only the listed members', () => {
  expectExactly(transform([subset([1, 2]), ALL], inc, setOf(1, 2, 5)), setOf(2, 3, 5));
});

test('subset returns the same Set if the callback only reorders the members', () => {
  const edit = (part) => new Set([...part].reverse());
  expectUnchanged(setOf(1, 2), (data) => transform(subset([1, 2]), edit, data));
});

test('a larger replacement for a subset fills the freed positions first, and appends the rest', () => {
  expectExactly(setval(subset([1, 2]), setOf(2, 7, 8), setOf(1, 2, 5)), setOf(7, 2, 5, 8));
});

test('NONE through subset removes the listed members', () => {
  expectExactly(setval(subset([1]), NONE, setOf(1, 5)), setOf(5));
});

test('writing through subset creates a missing Set', () => {
  expectExactly(setval(['a', subset([])], setOf(1), {}), { a: setOf(1) });
});

test('subset throws if it is replaced by an array', () => {
  const steps = subset([1]);
  expectPathError(() => setval(steps, [1], setOf(1)), 'INVALID_REPLACEMENT');
});
