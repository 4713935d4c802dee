import { test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { expectExactly } from '../../support/expectations.js';
import {
  NONE,
  Point,
  inc,
  isNumber,
  select,
  setval,
  transform,
  walker,
} from '../../support/library.js';

test('walker descends into plain objects, arrays, Maps and Sets, but not into class instances', () => {
  const data = { 1: [1, mapOf({ a: setOf(2) })], p: new Point(1) };
  const result = transform(walker(isNumber), inc, data);
  expectExactly(result, { 1: [2, mapOf({ a: setOf(3) })], p: new Point(1) });
});

test('walker does not visit the keys of a Map', () => {
  expectExactly(select(walker(isNumber), new Map([[1, 'abc']])), []);
});

test('walker does not look inside a value that matches', () => {
  expectExactly(select(walker(Array.isArray), { a: [[1]] }), [[[1]]]);
});

test('NONE through walker removes matches from both arrays and objects', () => {
  const steps = walker((value) => value === null);
  expectExactly(setval(steps, NONE, { a: [null, 1], b: null }), { a: [1] });
});
