import { DISPENSE, STAY, multiPath, putval, select } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('DISPENSE', [[select, [putval(1), multiPath(DISPENSE, STAY)], 5, [5, [1, 5]]]]);
