import { MAP_KEYS, NONE, predEq, select, setval, transform } from '../../support/library.js';
import { mapOf, rows, throws } from '../../support/rows.js';

rows('MAP_KEYS', [
  [transform, MAP_KEYS, (name) => ({ a: 'b', b: 'a' })[name], { a: 1, b: 2 }, { b: 1, a: 2 }],
  [setval, MAP_KEYS, 'k', { a: 1, b: 2 }, { k: 2 }],
  [setval, [MAP_KEYS, predEq('a')], NONE, mapOf({ a: 1, b: 2 }), mapOf({ b: 2 })],
  [select, MAP_KEYS, [1], throws('WRONG_CONTAINER')],
]);
