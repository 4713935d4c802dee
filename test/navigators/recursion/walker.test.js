import {
  NONE,
  Point,
  inc,
  isNumber,
  select,
  setval,
  transform,
  walker,
} from '../../support/library.js';
import { mapOf, rows, setOf } from '../../support/rows.js';

rows('walker', [
  [
    transform,
    walker(isNumber),
    inc,
    { 1: [1, mapOf({ a: setOf(2) })], p: new Point(1) },
    { 1: [2, mapOf({ a: setOf(3) })], p: new Point(1) },
  ],
  [select, walker(isNumber), new Map([[1, 'abc']]), []],
  [select, walker(Array.isArray), { a: [[1]] }, [[[1]]]],
  [setval, walker((value) => value === null), NONE, { a: [null, 1], b: null }, { a: [1] }],
]);
