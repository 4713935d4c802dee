import {
  AFTER_ELEM,
  BEFORE_ELEM,
  NONE,
  beforeIndex,
  multiPath,
  select,
  setval,
} from '../../support/library.js';
import { SAME, rows } from '../../support/rows.js';

rows('BEFORE_ELEM', [
  [setval, multiPath(BEFORE_ELEM, AFTER_ELEM, beforeIndex(2)), 0, [1, 2], [0, 1, 0, 2, 0]],
  [select, multiPath(BEFORE_ELEM, AFTER_ELEM, beforeIndex(0)), [1], []],
  [setval, ['a', BEFORE_ELEM], NONE, {}, SAME],
]);
