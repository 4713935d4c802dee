import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { DISPENSE, STAY, multiPath, putval, select } from '../../support/library.js';

test('DISPENSE drops the collected values for its own branch only', () => {
  expectExactly(select([putval(1), multiPath(DISPENSE, STAY)], 5), [5, [1, 5]]);
});
