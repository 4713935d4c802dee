import { ALL, reduced, select, traversed } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('traversed', [
  [
    select,
    [ALL, traversed(ALL, (sum, n) => (n ? sum + n : reduced(sum)), 0)],
    [[1, 0, 5], [2]],
    [1, 2],
  ],
]);
