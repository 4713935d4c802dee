import { NONE, indexNav, multiPath, setval } from '../../support/library.js';
import { SAME, rows, throws } from '../../support/rows.js';

rows('indexNav', [
  [setval, indexNav(2), 0, ['a', 'b', 'c'], ['c', 'a', 'b']],
  [setval, indexNav(1), NONE, ['a', 'b'], ['a']],
  [setval, multiPath(indexNav(-1), indexNav(5)), 0, ['a'], SAME],
  [setval, indexNav(0), 1, ['a'], throws('OUT_OF_RANGE')],
]);
