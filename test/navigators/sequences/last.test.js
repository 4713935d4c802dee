import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { FIRST, LAST, NONE, multiPath, select, setval } from '../../support/library.js';

test('FIRST and LAST select whole emoji from a string', () => {
  expectExactly(select(multiPath(FIRST, LAST), '😀a😎'), ['😀', '😎']);
});

test('NONE through LAST removes a whole emoji from a string', () => {
  expectExactly(setval(LAST, NONE, 'a😎'), 'a');
});

test('LAST selects the last entry of an object as a [key, value] pair', () => {
  expectExactly(select(LAST, { a: 1, b: 2 }), [['b', 2]]);
});
