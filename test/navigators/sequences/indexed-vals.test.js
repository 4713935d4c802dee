import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../support/arbitraries.js';
import { expectExactly } from '../../support/expectations.js';
import {
  FIRST,
  INDEXED_VALS,
  NONE,
  expectPathError,
  indexedVals,
  setval,
  transform,
} from '../../support/library.js';

test('INDEXED_VALS moves elements one at a time, so moving each to index 0 reverses the array', () => {
  expectExactly(setval([INDEXED_VALS, FIRST], 0, ['a', 'b', 'c']), ['c', 'b', 'a']);
});

test('removing an element through INDEXED_VALS does not shift the indices of later elements', () => {
  const edit = ([index, n]) => (index ? [index, n + index] : NONE);
  expectExactly(transform(INDEXED_VALS, edit, [5, 5, 5]), [6, 7]);
});

test('indexedVals counts the written index from its start value', () => {
  const steps = [indexedVals(1), ([, letter]) => letter === 'a', FIRST];
  expectExactly(setval(steps, 3, ['a', 'b', 'c']), ['b', 'c', 'a']);
});

test('INDEXED_VALS throws if the written index is not a number', () => {
  expectPathError(() => setval([INDEXED_VALS, FIRST], 'x', ['a']), 'OUT_OF_RANGE');
});

test('moving elements through INDEXED_VALS has the same result as splicing them one at a time', () => {
  // Each element is its own original index. `requests` holds where to move it, or null to remove it.
  forAll(2000, fc.array(fc.option(fc.nat(99)), { maxLength: 12 }), (requests) => {
    const targetOf = (id) => requests[id] % requests.length;
    const model = requests.map((_, id) => id);
    const expectedIndices = requests.map((request, id) => {
      const index = model.indexOf(id);
      if (request !== null) model.splice(targetOf(id), 0, ...model.splice(index, 1));
      return index;
    });
    const indices = [];
    const move = ([index, id]) => (
      indices.push(index),
      requests[id] === null ? NONE : [targetOf(id), id]
    );
    expect(
      transform(
        INDEXED_VALS,
        move,
        requests.map((_, id) => id),
      ),
    ).toEqual(model.filter((id) => requests[id] !== null));
    expect(indices).toEqual(expectedIndices);
  });
});
