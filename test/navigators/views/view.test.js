import { NONE, STOP, inc, select, setval, view } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('view', [
  [setval, ['a', view(inc), STOP], 0, { a: 1 }, { a: 2 }],
  [setval, ['a', view(inc)], NONE, { a: 1 }, {}],
  [select, view(() => NONE), 1, []],
]);
