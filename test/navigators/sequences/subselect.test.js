import {
  ALL,
  BEFORE_ELEM,
  KEYED_VALS,
  LAST,
  MAP_VALS,
  NONE,
  identity,
  multiPath,
  setval,
  subselect,
  transform,
} from '../../support/library.js';
import { SAME, rows, throws } from '../../support/rows.js';

const reverse = (list) => list.reverse();

rows('subselect', [
  [transform, subselect(MAP_VALS, ALL), reverse, { a: [1, 2], b: [3] }, { a: [3, 2], b: [1] }],
  [setval, [subselect(MAP_VALS), LAST], NONE, { a: 1, b: 2 }, { a: 1 }],
  [setval, subselect(MAP_VALS), NONE, { a: 1 }, {}],
  [transform, subselect(KEYED_VALS), reverse, [1, 2], [2, 1]],
  [transform, subselect(multiPath(BEFORE_ELEM, ALL)), identity, [1, 2], SAME],
  [setval, subselect(ALL), [1, 2], [1], throws('INVALID_REPLACEMENT')],
]);
