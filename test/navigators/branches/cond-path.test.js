import { ALL, STAY, condPath, inc, isEven, isNumber, select, view } from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

rows('condPath', [
  [select, [ALL, condPath(isEven, view(inc), isNumber, STAY)], [1, 2, 'a'], [1, 3]],
  [condPath, isEven, throws('INVALID_ARGUMENT')],
]);
