import { ALL, NONE, must, notSelected, selected, setval } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('selected, notSelected', [
  [setval, [ALL, selected(must('a'))], NONE, [{ a: false }, {}], [{}]],
  [setval, [ALL, notSelected(must('a'))], NONE, [{ a: false }, {}], [{ a: false }]],
]);
