import { Map as ImmutableMap } from 'immutable';
import { describe, expect, test } from 'vitest';
import { mapOf } from '../../support/collections.js';
import { IMMUTABLE_MAP } from '../../support/containers.js';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  MAP_VALS,
  NONE,
  defineContainer,
  identity,
  inc,
  isEven,
  locate,
  select,
  setval,
  transform,
  view,
} from '../../support/library.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

test('NONE through MAP_VALS removes the key from an object', () => {
  expectExactly(transform(MAP_VALS, dropEven, { a: 1, b: 2 }), { a: 1 });
});

test('NONE through MAP_VALS removes the entry from a Map', () => {
  expectExactly(transform(MAP_VALS, dropEven, mapOf({ a: 2, b: 1 })), mapOf({ b: 1 }));
});

test('MAP_VALS skips symbol keys and non-enumerable properties', () => {
  const data = Object.defineProperty({ a: 1, [Symbol()]: 2 }, 'hidden', { value: 3 });
  expectExactly(select(MAP_VALS, data), [1]);
});

defineContainer(ImmutableMap, IMMUTABLE_MAP);

describe.each([
  ['an object', identity],
  ['a Map', mapOf],
  ['a custom container', ImmutableMap],
])('a predicate right after MAP_VALS, on %s', (_, containerOf) => {
  const data = containerOf({ a: 1, b: 2, c: 3, d: 4 });
  const textOf = (container) => select(ALL, container).join(' ');

  test('limits which values are selected, located, edited and removed', () => {
    expect(select([MAP_VALS, isEven], data)).toEqual([2, 4]);
    expect(locate([MAP_VALS, isEven], data).map(({ keys }) => keys)).toEqual([['b'], ['d']]);
    expect(textOf(transform([MAP_VALS, isEven], inc, data))).toBe('a,1 b,3 c,3 d,5');
    expect(textOf(setval([MAP_VALS, isEven], NONE, data))).toBe('a,1 c,3');
    expect(transform([MAP_VALS, isEven], identity, data)).toBe(data);
  });

  test('is called once for each value, and never with NONE', () => {
    const calls = [];
    const steps = [
      view(() => containerOf({ b: 2, c: 3, d: NONE })),
      MAP_VALS,
      (n) => calls.push(n),
    ];
    expect(select(steps, 0)).toEqual([2, 3]);
    expect(textOf(transform(steps, inc, 0))).toBe('b,3 c,4');
    expect(calls).toEqual([2, 3, 2, 3]);
  });
});
