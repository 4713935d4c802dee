import { ALL, NONE, Point, assign, transform } from '../support/library.js';
import { SAME, mapOf, rows, throws } from '../support/rows.js';

rows('assign, with a function', [
  [transform, ALL, assign(({ n }) => ({ twice: n * 2, n: NONE })), [{ n: 2 }], [{ twice: 4 }]],
  [assign(({ n }) => ({ n })), { n: 1 }, SAME],
  [assign((point) => ({ x: point.double })), new Point(2), new Point(4)],
  [assign((map) => ({ b: map.get('a') })), mapOf({ a: 1 }), mapOf({ a: 1, b: 1 })],
  [assign(() => JSON.parse('{"__proto__":1}')), {}, JSON.parse('{"__proto__":1}')],
  [assign(() => {}), {}, throws('INVALID_REPLACEMENT', /Return the fields/)],
  [assign(() => ({ n: 1 })), [], throws('WRONG_CONTAINER')],
]);
