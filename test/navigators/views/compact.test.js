import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly } from '../../support/expectations.js';
import { ALL, MAP_VALS, NONE, Point, STOP, compact, setval } from '../../support/library.js';

test('compact removes each container on its path that becomes empty, and no others', () => {
  expectExactly(setval(['a', compact('b', ALL)], NONE, { a: { b: [1] }, c: [] }), { c: [] });
});

test('compact removes empty collections, empty strings and null even without a match, but keeps 0 and instances', () => {
  const steps = [MAP_VALS, compact(STOP)];
  const data = { a: [], b: '', c: null, d: 0, e: setOf(), f: new Point(1) };
  expectExactly(setval(steps, 0, data), { d: 0, f: new Point(1) });
});
