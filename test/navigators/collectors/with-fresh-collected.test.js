import { collected, putval, select, withFreshCollected } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('withFreshCollected', [
  [
    select,
    [
      putval(1),
      withFreshCollected(
        putval(2),
        collected((...all) => all.join() === '2'),
      ),
    ],
    5,
    [[1, 5]],
  ],
]);
