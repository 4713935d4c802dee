import { DEFINED, lazyPath, multiPath, select } from '../../support/library.js';
import { rows } from '../../support/rows.js';

const EVENS = lazyPath(() => [DEFINED, multiPath('n', ['next', ODDS])]);

const ODDS = lazyPath(() => [DEFINED, 'next', EVENS]);

rows('lazyPath', [[select, EVENS, { n: 0, next: { n: 1, next: { n: 2 } } }, [0, 2]]]);
