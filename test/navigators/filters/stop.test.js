import { test } from 'vitest';
import { expectUnchanged } from '../../support/expectations.js';
import { NONE, STOP, setval } from '../../support/library.js';

test('STOP matches nothing, so NONE removes nothing', () => {
  expectUnchanged([1], (data) => setval(STOP, NONE, data));
});
