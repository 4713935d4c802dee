import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { BEGINNING, END, NONE, multiPath, setval } from '../../support/library.js';

test('BEGINNING and END add text at the ends of a string', () => {
  expectExactly(setval(multiPath(BEGINNING, END), '*', 'a'), '*a*');
});

test('NONE through BEGINNING removes nothing', () => {
  expectUnchanged([1], (data) => setval(BEGINNING, NONE, data));
});
