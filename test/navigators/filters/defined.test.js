import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, DEFINED, select } from '../../support/library.js';

test('DEFINED skips null and undefined, but keeps other falsy values', () => {
  expectExactly(select([ALL, DEFINED], [0, null, '', undefined, false]), [0, '', false]);
});
