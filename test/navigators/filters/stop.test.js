import { NONE, STOP, setval } from '../../support/library.js';
import { SAME, rows } from '../../support/rows.js';

rows('STOP', [[setval, STOP, NONE, [1], SAME]]);
