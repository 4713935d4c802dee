import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  FIRST,
  INDEXED_VALS,
  NONE,
  indexedVals,
  setval,
  transform,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';
import { forAll } from '../../support/arbitraries.js';

rows('INDEXED_VALS, indexedVals', [
  [setval, [INDEXED_VALS, FIRST], 0, ['a', 'b', 'c'], ['c', 'b', 'a']],
  [transform, INDEXED_VALS, ([index, n]) => (index ? [index, n + index] : NONE), [5, 5, 5], [6, 7]],
  [
    setval,
    [indexedVals(1), ([, letter]) => letter === 'a', FIRST],
    3,
    ['a', 'b', 'c'],
    ['b', 'c', 'a'],
  ],
  [setval, [INDEXED_VALS, FIRST], 'x', ['a'], throws('OUT_OF_RANGE')],
]);

test('moves give what splicing each element in turn gives', () => {
  forAll(2000, fc.array(fc.option(fc.nat(99)), { maxLength: 12 }), (wishes) => {
    const targetOf = (id) => wishes[id] % wishes.length;
    const model = wishes.map((_, id) => id);
    const expectedIndices = wishes.map((wish, id) => {
      const index = model.indexOf(id);
      if (wish !== null) model.splice(targetOf(id), 0, ...model.splice(index, 1));
      return index;
    });
    const indices = [];
    const move = ([index, id]) => (
      indices.push(index),
      wishes[id] === null ? NONE : [targetOf(id), id]
    );
    expect(
      transform(
        INDEXED_VALS,
        move,
        wishes.map((_, id) => id),
      ),
    ).toEqual(model.filter((id) => wishes[id] !== null));
    expect(indices).toEqual(expectedIndices);
  });
});
