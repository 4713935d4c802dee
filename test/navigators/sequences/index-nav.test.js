import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE, expectPathError, indexNav, multiPath, setval } from '../../support/library.js';

test('indexNav moves the element to the index that is written', () => {
  expectExactly(setval(indexNav(2), 0, ['a', 'b', 'c']), ['c', 'a', 'b']);
});

test('NONE through indexNav removes the element', () => {
  expectExactly(setval(indexNav(1), NONE, ['a', 'b']), ['a']);
});

test('indexNav writes nothing if its index is negative or past the end', () => {
  expectUnchanged(['a'], (data) => setval(multiPath(indexNav(-1), indexNav(5)), 0, data));
});

test('indexNav throws if the element is moved past the last index', () => {
  const steps = indexNav(0);
  expectPathError(() => setval(steps, 1, ['a']), 'OUT_OF_RANGE');
});
