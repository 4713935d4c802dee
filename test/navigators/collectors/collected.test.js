import { KEYED_VALS, collected, isEven, select, selected } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('collected', [[select, [KEYED_VALS, selected(collected(isEven))], ['a', 'b'], [[0, 'a']]]]);
