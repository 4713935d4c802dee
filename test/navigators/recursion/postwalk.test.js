import { POSTWALK, transform } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('POSTWALK', [
  [transform, POSTWALK, (x) => (Array.isArray(x) ? x[0] + x[1] : x), [[1, 2], 3], 6],
]);
