import {
  FIRST,
  NONE,
  inc,
  multiPath,
  multiTransform,
  putval,
  select,
  terminal,
  terminalVal,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('terminal, terminalVal', [
  [multiTransform, [putval(1), putval(2), terminal((...all) => all.join())], 3, '1,2,3'],
  [multiTransform, [FIRST, terminalVal(NONE)], [1, 2], [2]],
  [select, multiPath(terminal(inc), terminalVal(1)), 1, []],
  [terminal, NONE, throws('INVALID_ARGUMENT', /use terminalVal/)],
]);
