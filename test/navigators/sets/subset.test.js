import { ALL, NONE, inc, setval, subset, transform } from '../../support/library.js';
import { SAME, rows, setOf, throws } from '../../support/rows.js';

rows('subset', [
  [transform, [subset([1, 2]), ALL], inc, setOf(1, 2, 5), setOf(2, 3, 5)],
  [transform, subset([1, 2]), (part) => new Set([...part].reverse()), setOf(1, 2), SAME],
  [setval, subset([1, 2]), setOf(2, 7, 8), setOf(1, 2, 5), setOf(7, 2, 5, 8)],
  [setval, subset([1]), NONE, setOf(1, 5), setOf(5)],
  [setval, ['a', subset([])], setOf(1), {}, { a: setOf(1) }],
  [setval, subset([1]), [1], setOf(1), throws('INVALID_REPLACEMENT')],
]);
