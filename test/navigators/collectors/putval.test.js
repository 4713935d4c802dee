import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { STAY, multiPath, putval, select } from '../../support/library.js';

test('putval adds a collected value for its own branch only', () => {
  expectExactly(select(multiPath(putval('a'), STAY), 1), [['a', 1], 1]);
});
