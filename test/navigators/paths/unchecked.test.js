import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { select, unchecked } from '../../support/library.js';

test('unchecked follows an array of keys that is built at run time', () => {
  expectExactly(select(unchecked('a.0'.split('.')), { a: [1] }), [1]);
});
