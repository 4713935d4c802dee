import {
  ALL,
  STAY,
  STOP,
  ifPath,
  inc,
  isEven,
  must,
  select,
  transform,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('ifPath', [
  [transform, [ALL, ifPath(isEven, STAY)], inc, [1, 2], [1, 3]],
  [select, [ALL, ifPath(must('a'), 'a', 'b')], [{ a: 1 }, { b: 2 }], [1, 2]],
  [select, ifPath(STOP, 'a', undefined), {}, throws('INVALID_STEP')],
]);
