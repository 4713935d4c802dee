import { AFTER_ELEM, setval, transform } from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('AFTER_ELEM', [
  [setval, AFTER_ELEM, [1], [], [[1]]],
  [transform, AFTER_ELEM, (given) => String(given), [], ['undefined']],
  [setval, AFTER_ELEM, null, [], [null]],
  [setval, AFTER_ELEM, 0, {}, throws('WRONG_CONTAINER')],
]);
