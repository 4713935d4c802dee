import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, reduced, select, traversed } from '../../support/library.js';

test('traversed folds each value separately, and stops early at reduced', () => {
  const steps = [ALL, traversed(ALL, (sum, n) => (n ? sum + n : reduced(sum)), 0)];
  expectExactly(select(steps, [[1, 0, 5], [2]]), [1, 2]);
});
