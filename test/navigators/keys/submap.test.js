import { NONE, Point, mapKey, select, setval, submap, transform } from '../../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../../support/rows.js';

rows('submap', [
  [select, submap(['b', 'x', 'a']), { a: 1, b: 2, c: 3 }, [{ b: 2, a: 1 }]],
  [select, submap(setOf('a')), mapOf({ a: 1, b: 2 }), [mapOf({ a: 1 })]],
  [select, submap(['x']), new Point(1), [{ x: 1 }]],
  [transform, submap(['a']), (part) => ({ ...part }), { a: 1, b: 2 }, SAME],
  [
    transform,
    submap(['a']),
    (part) => Object.assign(part, { a: 5 }),
    { a: 1, b: 2 },
    { a: 5, b: 2 },
  ],
  [setval, [submap(['a']), mapKey('a')], 'z', { a: 1, b: 2 }, { z: 1, b: 2 }],
  [setval, submap(['a']), { a: 1, b: 5, c: NONE, d: 4 }, { a: 1, b: 2 }, { a: 1, b: 5, d: 4 }],
  [setval, submap(['a', 'c']), NONE, { a: 1, b: 2, c: 3 }, { b: 2 }],
  [setval, [submap(['x', 'double']), 'x'], 5, new Point(1), new Point(5)],
  [setval, ['a', submap(['x'])], NONE, {}, SAME],
  [setval, ['a', submap(['x'])], { x: 1 }, {}, { a: { x: 1 } }],
  [setval, submap(['a']), [1], { a: 1 }, throws('INVALID_REPLACEMENT')],
  [submap, 'a', throws('INVALID_ARGUMENT')],
]);
