import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly } from '../../support/expectations.js';
import { KEYED_VALS, NONE, expectPathError, select, transform } from '../../support/library.js';

test('KEYED_VALS collects the key of each Map value', () => {
  expectExactly(select(KEYED_VALS, new Map([[1, 'a']])), [[1, 'a']]);
});

test('KEYED_VALS passes the original indices, even after an earlier element is removed', () => {
  const result = transform(KEYED_VALS, (index, n) => (index ? n + index : NONE), [5, 5, 5]);
  expectExactly(result, [6, 7]);
});

test('nested KEYED_VALS pass the keys to the callback, outermost first', () => {
  const steps = [KEYED_VALS, KEYED_VALS];
  const result = transform(steps, (...args) => args.join(), { a: ['x'] });
  expectExactly(result, { a: ['a,0,x'] });
});

test('KEYED_VALS matches nothing in null', () => {
  expectExactly(select(KEYED_VALS, null), []);
});

test('KEYED_VALS throws on a Set, which has no keys', () => {
  expectPathError(() => select(KEYED_VALS, setOf(1)), 'WRONG_CONTAINER');
});
