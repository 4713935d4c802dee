import { keypath, select, setval } from '../../support/library.js';
import { rows } from '../../support/rows.js';

const key = {};

rows('keypath', [
  [select, keypath(key, undefined), new Map([[key, new Map([[undefined, 1]])]]), [1]],
  [setval, keypath(), 1, {}, 1],
]);
