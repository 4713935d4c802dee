import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../support/collections.js';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import {
  ALL,
  MAP_VALS,
  NONE,
  Point,
  assign,
  eachKey,
  find,
  identity,
  inc,
  multiPath,
  multiTransform,
  predEq,
  select,
  setval,
  submap,
  terminal,
  terminalVal,
  transform,
  view,
} from '../support/library.js';

const isZero = (n) => n === 0;
const inheriting = Object.create({ a: 1, b: 2 });

describe('removing with NONE', () => {
  test('NONE removes a key that holds undefined', () => {
    expectExactly(setval('a', NONE, { a: undefined }), {});
  });

  test.each([
    ['a number', 5],
    ['a string', 'text'],
    ['a Date', new Date(0)],
    ['a Set', setOf(1)],
    ['an array', [1]],
    ['a Map', mapOf({})],
    ['a class instance', new Point(1)],
  ])('removing an absent key from %s changes nothing', (_, value) => {
    expectUnchanged(value, (data) => setval('absent', NONE, data));
  });

  test('removing a getter that an instance inherits changes nothing', () => {
    expectUnchanged(new Point(1), (data) => setval('double', NONE, data));
  });

  test('removing at a negative index changes nothing', () => {
    expectUnchanged([1], (data) => setval(-1, NONE, data));
  });

  test('removing at the index just past the end of an array changes nothing', () => {
    expectUnchanged([1], (data) => setval(1, NONE, data));
  });

  test('NONE removes a numeric key from an object', () => {
    expectExactly(setval(['m', 3], NONE, { m: { 3: 'a', 4: 'b' } }), { m: { 4: 'b' } });
  });

  test('removing a key below null creates no parent', () => {
    expectUnchanged({ a: null }, (data) => setval(['a', 'b'], NONE, data));
  });

  test('removing the only element leaves an empty array', () => {
    expectExactly(setval(['l', 0], NONE, { l: ['a'] }), { l: [] });
  });

  test('removing several indices at once uses their original positions', () => {
    expectExactly(setval(eachKey(0, 1), NONE, ['a', 'b', 'c']), ['c']);
  });

  test('removing through find removes only the first of two equal elements', () => {
    expectExactly(setval(find(predEq(2)), NONE, [2, 7, 2]), [7, 2]);
  });

  test('an element that one branch of multiPath removes does not reach the next branch', () => {
    const result = multiTransform(
      [ALL, multiPath([isZero, terminalVal(NONE)], terminal(inc))],
      [0, 1],
    );
    expectExactly(result, [2]);
  });

  test('removing inherited keys through eachKey changes nothing', () => {
    expectUnchanged(inheriting, (data) => setval(eachKey('a', 'b'), NONE, data));
  });

  test('removing inherited keys through submap changes nothing', () => {
    expectUnchanged(inheriting, (data) => setval(submap(['a', 'b']), NONE, data));
  });

  test('removing inherited keys through assign changes nothing', () => {
    expectUnchanged(inheriting, (data) => transform([], assign({ a: NONE, b: NONE }), data));
  });
});

describe('NONE inside a container that a view returns', () => {
  test('ALL drops an element that is NONE', () => {
    expectExactly(transform([view(() => [1, NONE]), ALL], identity, [1]), [1]);
  });

  test('MAP_VALS drops a key of an object whose value is NONE', () => {
    expectExactly(transform([view(() => ({ a: 1, b: NONE })), MAP_VALS], identity, {}), { a: 1 });
  });

  test('MAP_VALS drops an entry of a Map whose value is NONE', () => {
    expectExactly(transform([view(() => mapOf({ a: NONE })), MAP_VALS], identity, {}), mapOf({}));
  });

  test('select passes NONE neither to a predicate nor to the result', () => {
    const result = select(
      [
        view(() => [{ a: NONE }, NONE]),
        ALL,
        (value) => value !== NONE || expect.unreachable(),
        MAP_VALS,
      ],
      0,
    );
    expectExactly(result, []);
  });
});
