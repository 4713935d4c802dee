import { Map as ImmutableMap } from 'immutable';
import { describe, expect, test } from 'vitest';
import { IMMUTABLE_MAP } from '../../support/containers.js';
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
import { mapOf, rows } from '../../support/rows.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

rows('MAP_VALS', [
  [transform, MAP_VALS, dropEven, { a: 1, b: 2 }, { a: 1 }],
  [transform, MAP_VALS, dropEven, mapOf({ a: 2, b: 1 }), mapOf({ b: 1 })],
  [select, MAP_VALS, Object.defineProperty({ a: 1, [Symbol()]: 2 }, 'hidden', { value: 3 }), [1]],
]);

defineContainer(ImmutableMap, IMMUTABLE_MAP);

describe.each([
  ['an object', identity],
  ['a Map', mapOf],
  ["a user's container", ImmutableMap],
])('a predicate right after MAP_VALS, on %s', (_, containerOf) => {
  const data = containerOf({ a: 1, b: 2, c: 3, d: 4 });
  const textOf = (container) => select(ALL, container).join(' ');

  test('picks the values to read, edit and remove', () => {
    expect(select([MAP_VALS, isEven], data)).toEqual([2, 4]);
    expect(locate([MAP_VALS, isEven], data).map(({ keys }) => keys)).toEqual([['b'], ['d']]);
    expect(textOf(transform([MAP_VALS, isEven], inc, data))).toBe('a,1 b,3 c,3 d,5');
    expect(textOf(setval([MAP_VALS, isEven], NONE, data))).toBe('a,1 c,3');
    expect(transform([MAP_VALS, isEven], identity, data)).toBe(data);
  });

  test('is asked once about each value, and never about NONE', () => {
    const asked = [];
    const steps = [
      view(() => containerOf({ b: 2, c: 3, d: NONE })),
      MAP_VALS,
      (n) => asked.push(n),
    ];
    expect(select(steps, 0)).toEqual([2, 3]);
    expect(textOf(transform(steps, inc, 0))).toBe('b,3 c,4');
    expect(asked).toEqual([2, 3, 2, 3]);
  });
});
