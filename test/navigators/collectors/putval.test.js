import { STAY, multiPath, putval, select } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('putval', [[select, multiPath(putval('a'), STAY), 1, [['a', 1], 1]]]);
