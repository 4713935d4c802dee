import { ALL, VAL, select, transform } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('VAL', [
  [select, [VAL, 'a', VAL], { a: 1 }, [[{ a: 1 }, 1, 1]]],
  [transform, [ALL, VAL, 'b'], (row, b) => row.a + b, [{ a: 1, b: 2 }], [{ a: 1, b: 3 }]],
]);
