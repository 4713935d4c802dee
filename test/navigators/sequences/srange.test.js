import {
  NONE,
  inc,
  select,
  setval,
  srange,
  srangeDynamic,
  transform,
} from '../../support/library.js';
import { SAME, rows, throws } from '../../support/rows.js';

const reverse = (list) => list.reverse();

rows('srange, srangeDynamic', [
  ...[
    [1, 3],
    [-2, 9],
    [3, 1],
    [-9, -1],
    [2, undefined],
  ].map(([start, end]) => [
    select,
    srange(start, end),
    [0, 1, 2, 3],
    [[0, 1, 2, 3].slice(start, end)],
  ]),
  [transform, srange(0, 2), reverse, [1, 2, 3], [2, 1, 3]],
  [transform, srange(0, 2), (part) => [...part], [1, 2, 3], SAME],
  [setval, srange(1, 2), NONE, [1, 2, 3], [1, 3]],
  [setval, srange(0, 1), [NONE, 5], [1, 2], [5, 2]],
  [setval, srange(1, -1), '$&', 'abc', 'a$&c'],
  [setval, srange(0, 1), 5, [1], throws('INVALID_REPLACEMENT')],
  [select, srange(0, 1), {}, throws('WRONG_CONTAINER')],
  [srange, NaN, 1, throws('INVALID_ARGUMENT')],
  [
    setval,
    srangeDynamic(
      (all) => all.indexOf(2),
      (_, start) => start + 1,
    ),
    [],
    [1, 2, 3],
    [1, 3],
  ],
  [select, srangeDynamic(() => undefined, inc), [], throws('INVALID_ARGUMENT')],
]);
