import { ALL, defineCollector, select } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('defineCollector', [[select, [defineCollector((all) => all.length), ALL], ['a'], [[1, 'a']]]]);
