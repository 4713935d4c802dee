import {
  ALL,
  FIRST,
  VAL,
  collect,
  collectOne,
  must,
  putval,
  select,
  transform,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

const list = (...args) => args;

rows('collect, collectOne', [
  [
    transform,
    [putval(1), VAL, 'a', collect(ALL), collectOne(FIRST), ALL],
    list,
    { a: [5] },
    { a: [[1, { a: [5] }, [5], 5, 5]] },
  ],
  [
    select,
    [ALL, collectOne(must('id')), 'n'],
    [{ id: 1, n: 2 }, { n: 3 }],
    [
      [1, 2],
      [undefined, 3],
    ],
  ],
  [select, collectOne(ALL), [1, 2], throws('TOO_MANY_MATCHES', /collectOne/)],
  [select, [VAL, collect(putval(0))], 1, [[1, [[0, 1]], 1]]],
]);
