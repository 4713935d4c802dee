import {
  AFTER_ELEM,
  BEFORE_ELEM,
  NONE,
  beforeIndex,
  multiPath,
  setval,
} from '../../support/library.js';
import { SAME, rows, throws } from '../../support/rows.js';

rows('beforeIndex', [
  [setval, beforeIndex(-1), 0, [1], throws('OUT_OF_RANGE')],
  [setval, beforeIndex(2), 0, [1], throws('OUT_OF_RANGE')],
]);

rows('beforeIndex in a string', [
  [setval, beforeIndex(3), 'x', 'abcdef', 'abcxdef'],
  [setval, multiPath(BEFORE_ELEM, AFTER_ELEM), '*', 'a', '*a*'],
  [setval, beforeIndex(0), NONE, 'a', SAME],
  [setval, beforeIndex(2), 'x', 'a', throws('OUT_OF_RANGE')],
  [setval, beforeIndex(0), {}, 'a', throws('INVALID_REPLACEMENT')],
]);
