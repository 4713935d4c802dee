import { test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  Point,
  expectPathError,
  mapKey,
  select,
  setval,
  submap,
  transform,
} from '../../support/library.js';

test('submap selects keys in the order listed, and skips absent keys', () => {
  expectExactly(select(submap(['b', 'x', 'a']), { a: 1, b: 2, c: 3 }), [{ b: 2, a: 1 }]);
});

test('submap accepts a Set of keys, and selects a Map from a Map', () => {
  expectExactly(select(submap(setOf('a')), mapOf({ a: 1, b: 2 })), [mapOf({ a: 1 })]);
});

test('submap selects a plain object from a class instance', () => {
  expectExactly(select(submap(['x']), new Point(1)), [{ x: 1 }]);
});

test('submap returns the same object if the callback returns an equal copy', () => {
  const edit = (part) => ({ ...part });
  expectUnchanged({ a: 1, b: 2 }, (data) => transform(submap(['a']), edit, data));
});

test('submap lets a callback mutate the object that it receives', () => {
  const edit = (part) => Object.assign(part, { a: 5 });
  expectExactly(transform(submap(['a']), edit, { a: 1, b: 2 }), { a: 5, b: 2 });
});

test('a key that is renamed inside a submap keeps its position', () => {
  expectExactly(setval([submap(['a']), mapKey('a')], 'z', { a: 1, b: 2 }), { z: 1, b: 2 });
});

test('submap also writes keys that are not listed, except those set to NONE', () => {
  const result = setval(submap(['a']), { a: 1, b: 5, c: NONE, d: 4 }, { a: 1, b: 2 });
  expectExactly(result, { a: 1, b: 5, d: 4 });
});

test('NONE through submap removes all the listed keys', () => {
  expectExactly(setval(submap(['a', 'c']), NONE, { a: 1, b: 2, c: 3 }), { b: 2 });
});

test('submap keeps the class of an instance, and does not turn a listed getter into a field', () => {
  expectExactly(setval([submap(['x', 'double']), 'x'], 5, new Point(1)), new Point(5));
});

test('NONE through submap does not create a missing object', () => {
  expectUnchanged({}, (data) => setval(['a', submap(['x'])], NONE, data));
});

test('writing through submap creates a missing object', () => {
  expectExactly(setval(['a', submap(['x'])], { x: 1 }, {}), { a: { x: 1 } });
});

test('submap throws if it is replaced by an array', () => {
  const steps = submap(['a']);
  expectPathError(() => setval(steps, [1], { a: 1 }), 'INVALID_REPLACEMENT');
});

test('submap throws if it is passed a string instead of a list of keys', () => {
  expectPathError(() => submap('a'), 'INVALID_ARGUMENT');
});
