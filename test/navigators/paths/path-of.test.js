import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { pathOf, select } from '../../support/library.js';

test('pathOf builds a path from its steps, including steps in a nested array', () => {
  expectExactly(select(pathOf()('a', [0]), { a: [1] }), [1]);
});
