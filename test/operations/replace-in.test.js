import { test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import { ALL, KEYED_VALS, NONE, expectPathError, isEven, replaceIn } from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

test('replaceIn returns the new data and the extra values, and skips a match if the callback returns undefined', () => {
  const result = replaceIn(
    KEYED_VALS,
    (index, n) => (isEven(n) ? [NONE, [index, [n]]] : undefined),
    [1, 2],
  );
  expectExactly(result, [[1], [1, [2]]]);
});

test("replaceIn throws if the callback's extra values are not an array", () => {
  expectPathError(() => replaceIn(ALL, (n) => [n, n], [1]), 'INVALID_REPLACEMENT');
});

test('replaceIn throws if the callback is left out', () => {
  expectPathError(() => replaceIn(ALL), 'INVALID_ARGUMENT');
});

test('replaceIn without data returns a function of the data, and undefined counts as data', () => {
  expectDataLastForm(replaceIn, 'a', (n) => [5, [n]]);
});

test('replaceIn leaves NONE out of the extras', () => {
  expectExactly(
    replaceIn(ALL, (n) => [n + 1, [NONE, n]], [1]),
    [[2], [1]],
  );
});
