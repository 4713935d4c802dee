import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { collected, putval, select, withFreshCollected } from '../../support/library.js';

test('withFreshCollected hides the outer collected values from its path, and restores them afterwards', () => {
  const steps = [
    putval(1),
    withFreshCollected(
      putval(2),
      collected((...all) => all.join() === '2'),
    ),
  ];
  expectExactly(select(steps, 5), [[1, 5]]);
});
