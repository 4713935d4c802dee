import {
  NONE,
  continuousSubseqs,
  isEven,
  select,
  setval,
  transform,
} from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('continuousSubseqs', [
  [transform, continuousSubseqs(isEven), (run) => [run.length], [2, 4, 1, 6], [2, 1, 1]],
  [setval, continuousSubseqs(isEven), NONE, [2, 4, 1, 6], [1]],
  [select, continuousSubseqs((letter) => letter !== ' '), '😀a b', ['😀a', 'b']],
]);
