import { pathOf, select } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('pathOf', [[select, pathOf()('a', [0]), { a: [1] }, [1]]]);
