import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { END, setval } from '../../support/library.js';

test('END creates a missing array', () => {
  expectExactly(setval(['a', END], [1], {}), { a: [1] });
});

test('END does not create a missing array if there is nothing to append', () => {
  expectUnchanged({}, (data) => setval(['a', END], [], data));
});
