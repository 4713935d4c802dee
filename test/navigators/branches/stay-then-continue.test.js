import { expect, test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, NONE, setval, stayThenContinue, view } from '../../support/library.js';

test('stayThenContinue does not continue into a value that was just removed', () => {
  expectExactly(setval([ALL, stayThenContinue(view(expect.unreachable))], NONE, [1]), []);
});
