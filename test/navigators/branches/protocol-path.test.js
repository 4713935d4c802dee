import { expect, test } from 'vitest';
import {
  ALL,
  NONE,
  Point,
  STAY,
  STOP,
  expectPathError,
  inc,
  protocolPath,
  select,
  setval,
  transform,
} from '../../support/library.js';

test('protocolPath uses the case of the nearest class, and can be extended after its first use', () => {
  class Point3 extends Point {
    z = 3;
  }
  const NUMBERS = protocolPath().extend(Point, 'x').extend(Number, STAY);
  NUMBERS.extend(Array, [ALL, NUMBERS]);
  const data = [new Point(1), [new Point3(2), 7]];
  expect(select(NUMBERS, data)).toEqual([1, 2, 7]);
  NUMBERS.extend(Point3, 'z');
  expect(select(NUMBERS, transform(NUMBERS, inc, data))).toEqual([2, 4, 8]);
  expectPathError(() => select(NUMBERS, [null]), 'NO_MATCH', /extend/);
  expect(select(NUMBERS.otherwise(STOP), [null, 1])).toEqual([1]);
});

test('protocolPath chooses a case by the tag that its function returns, and throws on an unknown tag', () => {
  const SIZE = protocolPath((shape) => shape.kind).extend('circle', 'r');
  expect(setval([ALL, SIZE], NONE, [{ kind: 'circle', r: 1 }])).toEqual([{ kind: 'circle' }]);
  expectPathError(() => select(SIZE, { kind: 'toString' }), 'NO_MATCH', /"toString"/);
});
