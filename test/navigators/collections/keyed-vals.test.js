import { KEYED_VALS, NONE, select, transform } from '../../support/library.js';
import { rows, setOf, throws } from '../../support/rows.js';

rows('KEYED_VALS', [
  [select, KEYED_VALS, new Map([[1, 'a']]), [[1, 'a']]],
  [transform, KEYED_VALS, (index, n) => (index ? n + index : NONE), [5, 5, 5], [6, 7]],
  [transform, [KEYED_VALS, KEYED_VALS], (...args) => args.join(), { a: ['x'] }, { a: ['a,0,x'] }],
  [select, KEYED_VALS, null, []],
  [select, KEYED_VALS, setOf(1), throws('WRONG_CONTAINER')],
]);
