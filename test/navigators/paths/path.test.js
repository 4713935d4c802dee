import { expect, test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { deepFreeze } from '../../support/freeze.js';
import { ALL, expectPathError, multiPath, path, select } from '../../support/library.js';

test('a path can be a step of another path', () => {
  expectExactly(select(path('a', path(ALL)), { a: [1] }), [1]);
});

test('path throws on an undefined step, and reports its position', () => {
  expectPathError(() => path('a', undefined), 'INVALID_STEP', /Step 2/);
});

test('a path is not affected by later changes to the array of its steps', () => {
  const steps = ['a'];
  const fixed = path(steps);
  steps[0] = 'b';
  expect(select(fixed, { a: 1, b: 2 })).toEqual([1]);
});

test('a path can be frozen, and is not affected by later changes to an array inside a navigator', () => {
  const branch = ['a'];
  const fixed = deepFreeze(path(multiPath(branch, 'c')));
  expect(select(fixed, { a: 1, b: 2, c: 3 })).toEqual([1, 3]);
  branch[0] = 'b';
  expect(select(fixed, { a: 1, b: 2, c: 3 })).toEqual([1, 3]);
});
