import { ALL, NONE, STAY, multiPath, select, setval } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('STAY', [
  [select, multiPath(STAY, ALL), [1], [[1], 1]],
  [setval, ['a', STAY], NONE, { a: 1 }, {}],
]);
