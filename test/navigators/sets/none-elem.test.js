import { NONE_ELEM, select, setval } from '../../support/library.js';
import { SAME, rows, setOf, throws } from '../../support/rows.js';

rows('NONE_ELEM', [
  [setval, NONE_ELEM, 1, setOf(1), SAME],
  [setval, ['a', NONE_ELEM], undefined, {}, SAME],
  [select, NONE_ELEM, setOf(1), []],
  [setval, NONE_ELEM, 1, [], throws('WRONG_CONTAINER')],
]);
