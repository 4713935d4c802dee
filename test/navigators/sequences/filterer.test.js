import { NONE, filterer, isEven, setval, transform } from '../../support/library.js';
import { rows, setOf, throws } from '../../support/rows.js';

const reverse = (list) => list.reverse();

rows('filterer', [
  [transform, filterer(isEven), reverse, [2, 1, 4], [4, 1, 2]],
  [setval, filterer(isEven), [8], [2, 1, 4], [8, 1]],
  [setval, filterer(isEven), NONE, setOf(2, 1, 4), setOf(1)],
  [setval, filterer(isEven), [1, 2], [2, 1], throws('INVALID_REPLACEMENT', /at most 1/)],
]);
