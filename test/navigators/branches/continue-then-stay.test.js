import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, continueThenStay, isNumber, transform } from '../../support/library.js';

test('continueThenStay transforms the matches of its path first, then the value that contains them', () => {
  const steps = continueThenStay(ALL);
  const result = transform(steps, (x) => (isNumber(x) ? x + 1 : x.join()), [1, 2]);
  expectExactly(result, '2,3');
});
