import { NONE, eachKey, inc, isEven, select, setval, transform } from '../../support/library.js';
import { SAME, mapOf, rows, throws } from '../../support/rows.js';

const dropEven = (n) => (isEven(n) ? NONE : n);

rows('eachKey', [
  [select, eachKey('b', 'x', 'a'), { a: 1, b: 2 }, [2, 1]],
  [transform, eachKey(2, 0, '0', 9), dropEven, [2, 4, 6, 8], [4, 8]],
  [transform, eachKey('a', 'b'), (n) => dropEven(n + 1), { a: 1, b: 2, c: 3 }, { b: 3, c: 3 }],
  [transform, eachKey('a', 'b'), inc, mapOf({ b: 1, a: 2 }), mapOf({ b: 2, a: 3 })],
  [setval, eachKey('a', 'b'), 1, null, SAME],
  [setval, eachKey(0, 'length'), 5, [1], throws('OUT_OF_RANGE')],
]);
