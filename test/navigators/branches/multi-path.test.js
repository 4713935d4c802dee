import { NONE, inc, multiPath, setval, transform } from '../../support/library.js';
import { SAME, rows } from '../../support/rows.js';

rows('multiPath', [
  [transform, multiPath('a', 'a'), inc, { a: 1 }, { a: 3 }],
  [setval, multiPath(0, 0), NONE, [1, 2, 3], [3]],
  [setval, multiPath(), 1, {}, SAME],
]);
