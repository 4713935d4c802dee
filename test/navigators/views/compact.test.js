import { ALL, MAP_VALS, NONE, Point, STOP, compact, setval } from '../../support/library.js';
import { rows, setOf } from '../../support/rows.js';

rows('compact', [
  [setval, ['a', compact('b', ALL)], NONE, { a: { b: [1] }, c: [] }, { c: [] }],
  [
    setval,
    [MAP_VALS, compact(STOP)],
    0,
    { a: [], b: '', c: null, d: 0, e: setOf(), f: new Point(1) },
    { d: 0, f: new Point(1) },
  ],
]);
