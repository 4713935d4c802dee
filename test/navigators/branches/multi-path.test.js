import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE, inc, multiPath, setval, transform } from '../../support/library.js';

test('multiPath passes the result of each branch to the next branch', () => {
  expectExactly(transform(multiPath('a', 'a'), inc, { a: 1 }), { a: 3 });
});

test('NONE through multiPath shifts array indices before the next branch runs', () => {
  expectExactly(setval(multiPath(0, 0), NONE, [1, 2, 3]), [3]);
});

test('multiPath with no branches writes nothing', () => {
  expectUnchanged({}, (data) => setval(multiPath(), 1, data));
});
