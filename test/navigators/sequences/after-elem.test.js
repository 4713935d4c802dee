import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { AFTER_ELEM, expectPathError, setval, transform } from '../../support/library.js';

test('AFTER_ELEM appends an array as a single element', () => {
  expectExactly(setval(AFTER_ELEM, [1], []), [[1]]);
});

test('AFTER_ELEM passes undefined to a transform callback', () => {
  const result = transform(AFTER_ELEM, (value) => String(value), []);
  expectExactly(result, ['undefined']);
});

test('AFTER_ELEM appends null like any other value', () => {
  expectExactly(setval(AFTER_ELEM, null, []), [null]);
});

test('AFTER_ELEM throws on an object', () => {
  expectPathError(() => setval(AFTER_ELEM, 0, {}), 'WRONG_CONTAINER');
});
