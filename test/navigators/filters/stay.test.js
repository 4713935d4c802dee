import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, NONE, STAY, multiPath, select, setval } from '../../support/library.js';

test('STAY matches the current value', () => {
  expectExactly(select(multiPath(STAY, ALL), [1]), [[1], 1]);
});

test('NONE through STAY removes the key that the previous step selected', () => {
  expectExactly(setval(['a', STAY], NONE, { a: 1 }), {});
});
