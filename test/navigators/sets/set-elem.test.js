import { NONE, setElem, setval } from '../../support/library.js';
import { SAME, rows, setOf } from '../../support/rows.js';

rows('setElem', [
  [setval, setElem(1), 9, setOf(1, 2), setOf(9, 2)],
  [setval, setElem(NaN), NONE, setOf(NaN, 2), setOf(2)],
  [setval, setElem(3), 9, setOf(1), SAME],
]);
