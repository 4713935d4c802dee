import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import { ALL, KEYED_VALS, convert, expectPathError } from '../support/library.js';

test('convert replaces each match with a value of another type', () => {
  expectExactly(convert(['a', ALL], String, { a: [1] }), { a: ['1'] });
});

test('convert without data returns an updater, and passes collected values to the callback', () => {
  expectExactly(convert(KEYED_VALS, (key, n) => [key, n])({ a: 1 }), { a: ['a', 1] });
});

test('convert returns the same reference if nothing matches', () => {
  expectUnchanged({}, (data) => convert(['a', ALL], String, data));
});

test('convert names itself in the error if the callback is not a function', () => {
  expectPathError(() => convert('a', 1, {}), 'INVALID_ARGUMENT', /^convert/);
});
