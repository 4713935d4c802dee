import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import {
  ALL,
  MAP_VALS,
  inc,
  isNumber,
  multiPath,
  select,
  setval,
  transform,
  walker,
} from '../support/library.js';

test('objects, arrays, Maps, Sets and regular expressions from another realm are recognized', () => {
  const [data, members, pattern] = runInNewContext(
    '[{ list: [new Map([["a", new Set([1, 2])]])] }, new Set([2]), /a/]',
  );
  const result = transform(['list', ALL, MAP_VALS, ALL, members], inc, data);
  expect([...result.list[0].get('a')]).toEqual([1, 3]);
  expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(data));
  expect(select(walker(isNumber), data)).toEqual([1, 2]);
  expect(select(multiPath('toString', 'constructor'), data)).toEqual([undefined, undefined]);
  expect(setval(pattern, 'o', 'ba')).toBe('bo');
});
