import { NONE, must, select, setval } from '../../support/library.js';
import { SAME, mapOf, rows } from '../../support/rows.js';

rows('must', [
  [select, must('a', 'b'), { a: { b: undefined } }, [undefined]],
  [select, must('a', 'c'), { a: {} }, []],
  [setval, must('toString'), 1, {}, SAME],
  [setval, must(1), 1, [0], SAME],
  [setval, must('a'), NONE, mapOf({ a: undefined }), mapOf({})],
]);
