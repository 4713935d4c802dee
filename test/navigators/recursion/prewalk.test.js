import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { PREWALK, expectPathError, transform } from '../../support/library.js';

test('PREWALK transforms a parent first, then descends into its replacement', () => {
  const result = transform(PREWALK, (x) => (x === 1 ? [2] : x === 2 ? 3 : x), [1]);
  expectExactly(result, [[3]]);
});

test('PREWALK throws TOO_DEEP if the callback keeps adding levels', () => {
  expectPathError(() => transform(PREWALK, (x) => [x], 1), 'TOO_DEEP');
});
