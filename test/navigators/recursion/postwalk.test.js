import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { POSTWALK, transform } from '../../support/library.js';

test('POSTWALK transforms children before their parent', () => {
  const result = transform(POSTWALK, (x) => (Array.isArray(x) ? x[0] + x[1] : x), [[1, 2], 3]);
  expectExactly(result, 6);
});
