import {
  ALL,
  FIRST,
  LAST,
  NONE,
  Point,
  inc,
  isEven,
  predEq,
  select,
  setval,
  transform,
} from '../../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../../support/rows.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

rows('ALL', [
  [transform, ALL, dropEven, [2, 1, 4, 3], [1, 3]],
  [transform, ALL, (n) => (n === 1 ? 9 : n), setOf(1, 2), setOf(9, 2)],
  [select, ALL, 'a😀', ['a', '😀']],
  [setval, [ALL, predEq('😀')], NONE, 'a😀b', 'ab'],
  [select, ALL, mapOf({ a: 1 }), [['a', 1]]],
  [transform, ALL, (entry) => entry.reverse(), { a: 'x', b: 'y' }, { x: 'a', y: 'b' }],
  [transform, ALL, ([name, value]) => [name, value], { a: 1 }, SAME],
  [setval, [ALL, LAST, isEven], NONE, mapOf({ a: 1, b: 2 }), mapOf({ a: 1 })],
  [transform, ALL, ([name]) => [name, NONE], { a: 1 }, {}],
  [transform, [ALL, LAST], inc, new Point(1), new Point(2)],
  [setval, ALL, 1, { a: 1 }, throws('INVALID_REPLACEMENT', /MAP_VALS/)],
  [setval, [ALL, FIRST], null, { a: 1 }, throws('INVALID_KEY')],
]);
