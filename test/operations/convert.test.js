import { ALL, KEYED_VALS, convert } from '../support/library.js';
import { SAME, rows, throws } from '../support/rows.js';

rows('convert', [
  [convert, ['a', ALL], String, { a: [1] }, { a: ['1'] }],
  [convert(KEYED_VALS, (key, n) => [key, n]), { a: 1 }, { a: ['a', 1] }],
  [convert, ['a', ALL], String, {}, SAME],
  [convert, 'a', 1, {}, throws('INVALID_ARGUMENT', /^convert/)],
]);
