import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, defineCollector, select } from '../../support/library.js';

test('defineCollector collects what its function returns for the current value', () => {
  expectExactly(select([defineCollector((all) => all.length), ALL], ['a']), [[1, 'a']]);
});
