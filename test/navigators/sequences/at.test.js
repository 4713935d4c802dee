import { FIRST, LAST, NONE, at, multiPath, select, setval } from '../../support/library.js';
import { SAME, rows, throws } from '../../support/rows.js';

rows('at', [
  [setval, multiPath(FIRST, LAST, at(0)), 1, [], SAME],
  [setval, at(-2), NONE, [1, 2, 3], [1, 3]],
  [setval, multiPath(at(3), at(-4)), 0, [1, 2, 3], SAME],
  [select, at(-4), 'abc', []],
  [at, undefined, throws('INVALID_ARGUMENT')],
]);
