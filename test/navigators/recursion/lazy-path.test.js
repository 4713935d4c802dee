import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { DEFINED, lazyPath, multiPath, select } from '../../support/library.js';

const EVENS = lazyPath(() => [DEFINED, multiPath('n', ['next', ODDS])]);

const ODDS = lazyPath(() => [DEFINED, 'next', EVENS]);

test('lazyPath lets two paths refer to each other', () => {
  expectExactly(select(EVENS, { n: 0, next: { n: 1, next: { n: 2 } } }), [0, 2]);
});
