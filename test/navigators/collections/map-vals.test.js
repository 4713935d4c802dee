import { MAP_VALS, NONE, isEven, select, transform } from '../../support/library.js';
import { mapOf, rows } from '../../support/rows.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

rows('MAP_VALS', [
  [transform, MAP_VALS, dropEven, { a: 1, b: 2 }, { a: 1 }],
  [transform, MAP_VALS, dropEven, mapOf({ a: 2, b: 1 }), mapOf({ b: 1 })],
  [select, MAP_VALS, Object.defineProperty({ a: 1, [Symbol()]: 2 }, 'hidden', { value: 3 }), [1]],
]);
