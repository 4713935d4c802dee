import { BEGINNING, END, NONE, multiPath, setval } from '../../support/library.js';
import { SAME, rows } from '../../support/rows.js';

rows('BEGINNING', [
  [setval, multiPath(BEGINNING, END), '*', 'a', '*a*'],
  [setval, BEGINNING, NONE, [1], SAME],
]);
