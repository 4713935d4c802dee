import { END, setval } from '../../support/library.js';
import { SAME, rows } from '../../support/rows.js';

rows('END', [
  [setval, ['a', END], [1], {}, { a: [1] }],
  [setval, ['a', END], [], {}, SAME],
]);
