import { test } from 'vitest';
import { mapOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE, Point, expectPathError, mapKey, setval } from '../../support/library.js';

test('mapKey overwrites an existing key, and the renamed entry keeps its own position', () => {
  expectExactly(setval(mapKey('b'), 'a', { a: 1, c: 3, b: 2 }), { c: 3, a: 2 });
});

test('mapKey renames a Map key without moving its entry', () => {
  expectExactly(setval(mapKey('a'), 'z', mapOf({ a: 1, b: 2 })), mapOf({ z: 1, b: 2 }));
});

test("mapKey finds an object's key when it is passed as a number", () => {
  expectExactly(setval(mapKey(1), 'one', { 1: 'a', b: 2 }), { one: 'a', b: 2 });
});

test('mapKey returns the same object if a numeric key is renamed to its string form', () => {
  expectUnchanged({ 1: 'a' }, (data) => setval(mapKey(1), '1', data));
});

test('NONE through mapKey removes the entry', () => {
  expectExactly(setval(mapKey('a'), NONE, { a: 1 }), {});
});

test('mapKey does not rename an inherited getter', () => {
  expectUnchanged(new Point(1), (data) => setval(mapKey('double'), 'z', data));
});

test("mapKey throws if an object's key is renamed to undefined", () => {
  const steps = mapKey('a');
  expectPathError(() => setval(steps, undefined, { a: 1 }), 'INVALID_KEY');
});
