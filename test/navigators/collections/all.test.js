import { test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  FIRST,
  LAST,
  NONE,
  Point,
  expectPathError,
  inc,
  isEven,
  predEq,
  select,
  setval,
  transform,
} from '../../support/library.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

test('NONE through ALL removes array elements without skipping their neighbours', () => {
  expectExactly(transform(ALL, dropEven, [2, 1, 4, 3]), [1, 3]);
});

test('ALL keeps the position of a Set member that it replaces', () => {
  const result = transform(ALL, (n) => (n === 1 ? 9 : n), setOf(1, 2));
  expectExactly(result, setOf(9, 2));
});

test('ALL splits a string into code points, so an emoji stays whole', () => {
  expectExactly(select(ALL, 'a😀'), ['a', '😀']);
});

test('NONE through ALL removes a whole emoji from a string', () => {
  expectExactly(setval([ALL, predEq('😀')], NONE, 'a😀b'), 'ab');
});

test('ALL selects the entries of a Map as [key, value] pairs', () => {
  expectExactly(select(ALL, mapOf({ a: 1 })), [['a', 1]]);
});

test('ALL lets a callback mutate the [key, value] pair that it receives', () => {
  const result = transform(ALL, (entry) => entry.reverse(), { a: 'x', b: 'y' });
  expectExactly(result, { x: 'a', y: 'b' });
});

test('ALL returns the same object if every entry is replaced by an equal pair', () => {
  expectUnchanged({ a: 1 }, (data) => transform(ALL, ([name, value]) => [name, value], data));
});

test('NONE written to the value of a Map entry removes the entry', () => {
  expectExactly(setval([ALL, LAST, isEven], NONE, mapOf({ a: 1, b: 2 })), mapOf({ a: 1 }));
});

test('ALL removes an entry if the callback returns a pair whose value is NONE', () => {
  const result = transform(ALL, ([name]) => [name, NONE], { a: 1 });
  expectExactly(result, {});
});

test('ALL keeps the class of an instance whose entries it edits', () => {
  expectExactly(transform([ALL, LAST], inc, new Point(1)), new Point(2));
});

test('ALL throws and suggests MAP_VALS if an entry is replaced by something other than a pair', () => {
  expectPathError(() => setval(ALL, 1, { a: 1 }), 'INVALID_REPLACEMENT', /MAP_VALS/);
});

test("ALL throws if the key of an object's entry is set to null", () => {
  expectPathError(() => setval([ALL, FIRST], null, { a: 1 }), 'INVALID_KEY');
});

test('a predicate after ALL is asked about symbols too', () => {
  const [kept, removed] = [Symbol('kept'), Symbol('removed')];
  expectExactly(setval([ALL, (item) => item === removed], NONE, [kept, removed]), [kept]);
});
