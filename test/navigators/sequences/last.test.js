import { FIRST, LAST, NONE, multiPath, select, setval } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('LAST', [
  [select, multiPath(FIRST, LAST), '😀a😎', ['😀', '😎']],
  [setval, LAST, NONE, 'a😎', 'a'],
  [select, LAST, { a: 1, b: 2 }, [['b', 2]]],
]);
