import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE, setElem, setval } from '../../support/library.js';

test('setElem replaces a member without changing its position', () => {
  expectExactly(setval(setElem(1), 9, setOf(1, 2)), setOf(9, 2));
});

test('NONE through setElem removes the member, even if it is NaN', () => {
  expectExactly(setval(setElem(NaN), NONE, setOf(NaN, 2)), setOf(2));
});

test('setElem writes nothing if the member is absent', () => {
  expectUnchanged(setOf(1), (data) => setval(setElem(3), 9, data));
});
