import { NONE, nthpath, select, setval } from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('nthpath', [
  [setval, nthpath(0, 1), NONE, [[1, 2]], [[1]]],
  [select, nthpath(1), [1], throws('OUT_OF_RANGE', /nthpath needs an index from 0 to 0/)],
  [select, nthpath(0), { 0: 1 }, throws('WRONG_CONTAINER')],
  [nthpath, '0', throws('INVALID_ARGUMENT')],
]);
