import { select, unchecked } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('unchecked', [[select, unchecked('a.0'.split('.')), { a: [1] }, [1]]]);
