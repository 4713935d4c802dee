import { Page } from '../../support/containers.js';
import {
  ALL,
  NIL_TO_ARRAY,
  NIL_TO_SET,
  NONE,
  contains,
  multiPath,
  select,
  setval,
  transform,
} from '../../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../../support/rows.js';

const toggle = (has) => !has;

rows('contains', [
  [
    select,
    [ALL, contains(1)],
    [[1], [], setOf(1), setOf(), null],
    [true, false, true, false, false],
  ],
  [
    select,
    multiPath(contains(NaN), contains(0), contains(undefined)),
    [NaN, -0],
    [true, true, false],
  ],
  [transform, contains(1), toggle, [2], [2, 1]],
  [transform, contains(1), toggle, [1, 2, 1], [2]],
  [transform, contains(1), toggle, setOf(2), setOf(2, 1)],
  [transform, contains(1), toggle, setOf(1, 2), setOf(2)],
  [transform, contains(1), toggle, Page.of(2), Page.of(2, 1)],
  [setval, contains(NaN), NONE, [NaN, 1, NaN], [1]],
  [setval, contains(undefined), false, new Array(2), []],
  [setval, contains(undefined), true, [], [undefined]],
  [setval, contains(1), true, [1, 1], SAME],
  [setval, contains(1), false, setOf(2), SAME],
  [setval, ['tags', contains(1)], false, {}, SAME],
  [setval, ['tags', contains(1)], NONE, {}, SAME],
  [
    setval,
    ['tags', contains(1)],
    true,
    {},
    throws('WRONG_CONTAINER', /NIL_TO_SET or NIL_TO_ARRAY/),
  ],
  [setval, ['tags', NIL_TO_SET, contains(1)], true, {}, { tags: setOf(1) }],
  [setval, ['tags', NIL_TO_ARRAY, contains(1)], true, {}, { tags: [1] }],
  ...[1, undefined, 'yes'].map((value) => [
    setval,
    contains(1),
    value,
    [],
    throws('INVALID_REPLACEMENT'),
  ]),
  ...[{}, mapOf({}), 'a'].map((data) => [select, contains('a'), data, throws('WRONG_CONTAINER')]),
  [contains, throws('INVALID_ARGUMENT')],
  [contains, NONE, throws('INVALID_ARGUMENT')],
]);
