import { ALL, continueThenStay, isNumber, transform } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('continueThenStay', [
  [transform, continueThenStay(ALL), (x) => (isNumber(x) ? x + 1 : x.join()), [1, 2], '2,3'],
]);
