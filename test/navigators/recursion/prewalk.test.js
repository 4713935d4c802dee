import { PREWALK, transform } from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('PREWALK', [
  [transform, PREWALK, (x) => (x === 1 ? [2] : x === 2 ? 3 : x), [1], [[3]]],
  [transform, PREWALK, (x) => [x], 1, throws('TOO_DEEP')],
]);
