import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../support/collections.js';
import { expectExactly } from '../support/expectations.js';
import {
  ALL,
  DEFINED,
  KEYED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  STOP,
  VAL,
  at,
  compact,
  eachKey,
  expectPathError,
  fieldPath,
  find,
  ifPath,
  inc,
  isEven,
  isNumber,
  locate,
  multiPath,
  must,
  nilToVal,
  nthpath,
  recursivePath,
  selected,
  srange,
  stayThenContinue,
  upsert,
  view,
  walker,
  withFreshCollected,
} from '../support/library.js';

/** A match that is stored at `keys`. */
const exactly = (value, ...keys) => ({ keys, value, exact: true });

/** A match that has no keys of its own, and comes from the value stored at `keys`. */
const within = (value, ...keys) => ({ keys, value, exact: false });

describe('matches that have keys', () => {
  test('the root has an empty list of keys', () => {
    expectExactly(locate([], 1), [exactly(1)]);
  });

  test('a missing value has the keys at which it would be stored', () => {
    expectExactly(locate(['a', 'b'], {}), [exactly(undefined, 'a', 'b')]);
  });

  test('equal values each have their own keys', () => {
    const result = locate([MAP_VALS, ALL, isEven], { a: [2, 1, 2], b: [] });
    expectExactly(result, [exactly(2, 'a', 0), exactly(2, 'a', 2)]);
  });

  test('the keys of a Map are reported as they are, even an object or undefined', () => {
    const key = {};
    const data = new Map([
      [key, 1],
      [undefined, 2],
    ]);
    expectExactly(locate(MAP_VALS, data), [exactly(1, key), exactly(2, undefined)]);
  });

  test('every navigator to an element reports a non-negative numeric index', () => {
    const steps = multiPath(LAST, at(-2), find(isEven), nthpath(0), eachKey('1'), must(0));
    const first = exactly(1, 0);
    const second = exactly(2, 1);
    expectExactly(locate(steps, [1, 2]), [second, first, second, first, second, first]);
  });

  test('collected values appear in neither the keys nor the value', () => {
    const result = locate([KEYED_VALS, VAL, [[KEYED_VALS]], DEFINED], { a: ['x'] });
    expectExactly(result, [exactly('x', 'a', 0)]);
  });

  test('fieldPath reports each of its keys, and upsert the index at which it would append', () => {
    const result = locate([fieldPath('a[0]'), upsert(isEven)], { a: [[1]] });
    expectExactly(result, [exactly(undefined, 'a', 0, 1)]);
  });

  test('the keys that a condition reads are not reported, but those inside compact and withFreshCollected are', () => {
    const result = locate([ifPath(selected('a', ALL), compact('a'), 'b'), withFreshCollected(0)], {
      a: [1],
    });
    expectExactly(result, [exactly(1, 'a', 0)]);
  });

  test('walker reports the keys through objects, arrays and Maps', () => {
    const result = locate(walker(isNumber), { a: [mapOf({ b: 1 })], c: 2 });
    expectExactly(result, [exactly(1, 'a', 0, 'b'), exactly(2, 'c')]);
  });

  test('an own __proto__ key is reported like any other key', () => {
    expectExactly(locate('__proto__', JSON.parse('{"__proto__":1}')), [exactly(1, '__proto__')]);
  });

  test('nilToVal keeps a match exact if the default is not used', () => {
    expectExactly(locate(['a', nilToVal(0)], { a: 1 }), [exactly(1, 'a')]);
  });

  test('locate without data returns a function of the data', () => {
    expectExactly(locate(['a', STOP])({}), []);
  });
});

describe('matches that have no keys of their own', () => {
  test('a match inside a view reports the keys of the viewed value', () => {
    expectExactly(locate(['a', view((n) => [n]), 0], { a: 1 }), [within(1, 'a')]);
  });

  test('a match inside a range reports the keys of the array', () => {
    expectExactly(locate(['a', srange(1), ALL], { a: [1, 2] }), [within(2, 'a')]);
  });

  test('a match inside a member of a Set reports the keys of the Set', () => {
    expectExactly(locate(['a', ALL, 'n'], { a: setOf({ n: 1 }) }), [within(1, 'a')]);
  });

  test('an undefined member of a Set is not mistaken for an absent key', () => {
    expectExactly(locate(ALL, setOf(undefined)), [within(undefined)]);
  });

  test('the position of a Map entry is not mistaken for a key', () => {
    expectExactly(locate(ALL, new Map([[0, 'x']])), [within([0, 'x'])]);
  });

  test('a key matched by MAP_KEYS reports the keys of its object', () => {
    expectExactly(locate(['a', MAP_KEYS], { a: { b: 1 } }), [within('b', 'a')]);
  });

  test('a match of a regular expression reports the keys of the string', () => {
    expectExactly(locate([0, /b/], ['ab']), [within('b', 0)]);
  });

  test('an inexact branch does not make the next branch inexact', () => {
    expectExactly(locate(multiPath([view(inc)], []), 1), [within(2), exactly(1)]);
  });
});

describe('limits and invalid paths', () => {
  test('locate throws on an invalid step, even if it is never reached', () => {
    expectPathError(() => locate([STOP, undefined], {}), 'INVALID_STEP');
  });

  test('locate works 1,000 levels deep, and throws on a cycle', () => {
    const NODES = recursivePath((self) => stayThenContinue('children', ALL, self));
    const tree = Array(1000)
      .fill()
      .reduce((inner) => ({ children: [inner] }), { n: 1 });
    expect(locate([NODES, must('n')], tree)[0].keys).toHaveLength(2001);
    const loop = { children: [] };
    loop.children.push(loop);
    expectPathError(() => locate(NODES, loop), 'TOO_DEEP');
  });
});
