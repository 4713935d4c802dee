import { NONE, Point, mapKey, setval } from '../../support/library.js';
import { SAME, mapOf, rows, throws } from '../../support/rows.js';

rows('mapKey', [
  [setval, mapKey('b'), 'a', { a: 1, c: 3, b: 2 }, { c: 3, a: 2 }],
  [setval, mapKey('a'), 'z', mapOf({ a: 1, b: 2 }), mapOf({ z: 1, b: 2 })],
  [setval, mapKey(1), 'one', { 1: 'a', b: 2 }, { one: 'a', b: 2 }],
  [setval, mapKey(1), '1', { 1: 'a' }, SAME],
  [setval, mapKey('a'), NONE, { a: 1 }, {}],
  [setval, mapKey('double'), 'z', new Point(1), SAME],
  [setval, mapKey('a'), undefined, { a: 1 }, throws('INVALID_KEY')],
]);
