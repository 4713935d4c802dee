import { ALL, DEFINED, select } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('DEFINED', [[select, [ALL, DEFINED], [0, null, '', undefined, false], [0, '', false]]]);
