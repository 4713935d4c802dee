import {
  ALL,
  NONE,
  STOP,
  inc,
  isEven,
  select,
  setval,
  transformed,
} from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('transformed', [
  [setval, [transformed(ALL, inc), STOP], 0, [1], [2]],
  [setval, [ALL, transformed(isEven, () => NONE), STOP], 0, [1, 2], [1]],
  [select, transformed([], () => NONE), [1], [[]]],
]);
