import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  BEFORE_ELEM,
  KEYED_VALS,
  LAST,
  MAP_VALS,
  NONE,
  expectPathError,
  identity,
  multiPath,
  setval,
  subselect,
  transform,
} from '../../support/library.js';

const reverse = (list) => list.reverse();

test('subselect writes the edited values back to the positions of the matches, across containers', () => {
  const steps = subselect(MAP_VALS, ALL);
  expectExactly(transform(steps, reverse, { a: [1, 2], b: [3] }), { a: [3, 2], b: [1] });
});

test('subselect removes the last match if the edited array is one element shorter', () => {
  expectExactly(setval([subselect(MAP_VALS), LAST], NONE, { a: 1, b: 2 }), { a: 1 });
});

test('NONE through subselect removes every match', () => {
  expectExactly(setval(subselect(MAP_VALS), NONE, { a: 1 }), {});
});

test('subselect leaves collected values out of its array', () => {
  expectExactly(transform(subselect(KEYED_VALS), reverse, [1, 2]), [2, 1]);
});

test('subselect returns the same reference for an unchanged array, even if its path has an insertion point', () => {
  const steps = subselect(multiPath(BEFORE_ELEM, ALL));
  expectUnchanged([1, 2], (data) => transform(steps, identity, data));
});

test('subselect throws if the replacement has more elements than there are matches', () => {
  const steps = subselect(ALL);
  expectPathError(() => setval(steps, [1, 2], [1]), 'INVALID_REPLACEMENT');
});
