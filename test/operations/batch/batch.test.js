import { Map as ImmutableMap } from 'immutable';
import { configure } from 'specter-ts';
import { afterEach, expect, test } from 'vitest';
import { IMMUTABLE_MAP } from '../../support/containers.js';
import {
  NONE,
  Point,
  defineContainer,
  expectPathError,
  flow,
  pipe,
  setval,
  transform,
} from '../../support/library.js';

afterEach(() => configure({ freeze: false }));

test('calling a flow again does not change its earlier result', () => {
  const update = flow(
    transform(['a', 'n'], (n) => n + 1),
    setval(['a', 'on'], true),
  );
  const first = update({ a: { n: 0 } });
  expect(update(first)).toEqual({ a: { n: 2, on: true } });
  expect(first).toEqual({ a: { n: 1, on: true } });
});

test('a value that a custom container has received is not changed by a later stage', () => {
  const received = [];
  const set = (map, key, value) => (received.push(value), map.set(key, value));
  defineContainer(ImmutableMap, { ...IMMUTABLE_MAP, set });
  pipe(ImmutableMap({ a: {} }), setval(['a', 'x'], 1), setval(['a', 'y'], 2));
  expect(received).toEqual([{ x: 1 }, { x: 1, y: 2 }]);
});

test('a Map subclass that has seen itself in get is not changed by a later stage', () => {
  const seen = [];
  class Watched extends Map {
    get(key) {
      seen.push(this);
      return super.get(key);
    }
  }
  pipe(new Watched(), setval('a', 1), setval('b', 2), setval('c', 3));
  expect([...new Set(seen)].map((map) => map.size)).toEqual([0, 1, 2]);
});

test('a batch throws for a path that is invalid or contains itself', () => {
  const endless = ['a'];
  endless.push(endless);
  expectPathError(() => pipe({}, setval('a', 1), setval(['b', NONE], 1)), 'INVALID_STEP');
  expectPathError(() => pipe({}, setval('a', 1), setval(endless, 1)), 'TOO_DEEP');
});

test('with freeze on, a batch freezes its result and what its callbacks receive', () => {
  configure({ freeze: true });
  const wasFrozen = [];
  const look = (value) => (wasFrozen.push(Object.isFrozen(value)), value);
  const result = pipe(
    { a: {}, point: Object.assign(new Point(), { tags: [] }) },
    setval(['a', 'x'], 1),
    transform('a', look),
    setval(['a', 'y'], 2),
    // What a class instance holds is never frozen.
    transform(['point', 'tags'], look),
    setval(['a', 'z'], 3),
  );
  expect(wasFrozen).toEqual([true, false]);
  expect(result.a).toEqual({ x: 1, y: 2, z: 3 });
  expect(Object.isFrozen(result.a)).toBe(true);
});
