import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly } from '../../support/expectations.js';
import { FIRST, expectPathError, select, setval } from '../../support/library.js';

test('FIRST replaces the first member of a Set without changing its position', () => {
  expectExactly(setval(FIRST, 9, setOf(1, 2)), setOf(9, 2));
});

test('FIRST throws on a number, and names itself in the message', () => {
  expectPathError(() => select(FIRST, 5), 'WRONG_CONTAINER', /^FIRST/);
});
