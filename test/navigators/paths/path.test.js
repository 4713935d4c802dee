import { deepFreeze } from '../../support/freeze.js';
import { expect, test } from 'vitest';
import { ALL, multiPath, path, select } from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('path', [
  [select, path('a', path(ALL)), { a: [1] }, [1]],
  [path, 'a', undefined, throws('INVALID_STEP', /Step 2/)],
]);

test('a path keeps its steps when their array changes', () => {
  const steps = ['a'];
  const fixed = path(steps);
  steps[0] = 'b';
  expect(select(fixed, { a: 1, b: 2 })).toEqual([1]);
});

test('it keeps the steps within its navigators too, and may be frozen', () => {
  const branch = ['a'];
  const fixed = deepFreeze(path(multiPath(branch, 'c')));
  expect(select(fixed, { a: 1, b: 2, c: 3 })).toEqual([1, 3]);
  branch[0] = 'b';
  expect(select(fixed, { a: 1, b: 2, c: 3 })).toEqual([1, 3]);
});
