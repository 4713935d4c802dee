import { FIRST, select, setval } from '../../support/library.js';
import { rows, setOf, throws } from '../../support/rows.js';

rows('FIRST', [
  [setval, FIRST, 9, setOf(1, 2), setOf(9, 2)],
  [select, FIRST, 5, throws('WRONG_CONTAINER', /^FIRST/)],
]);
