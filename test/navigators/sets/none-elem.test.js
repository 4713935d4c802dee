import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE_ELEM, expectPathError, select, setval } from '../../support/library.js';

test('NONE_ELEM returns the same Set if it already has the member', () => {
  expectUnchanged(setOf(1), (data) => setval(NONE_ELEM, 1, data));
});

test('writing undefined through NONE_ELEM does not create a missing Set', () => {
  expectUnchanged({}, (data) => setval(['a', NONE_ELEM], undefined, data));
});

test('NONE_ELEM matches nothing in a select', () => {
  expectExactly(select(NONE_ELEM, setOf(1)), []);
});

test('NONE_ELEM throws on an array', () => {
  expectPathError(() => setval(NONE_ELEM, 1, []), 'WRONG_CONTAINER');
});
