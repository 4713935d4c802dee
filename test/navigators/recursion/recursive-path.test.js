import {
  ALL,
  KEYED_VALS,
  NONE,
  STAY,
  STOP,
  compact,
  ifPath,
  inc,
  isEven,
  recursivePath,
  select,
  setval,
  view,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));

rows('recursion, recursivePath', [
  [setval, [LEAVES, isEven], NONE, [1, [2, [3]]], [1, [[3]]]],
  [
    select,
    recursivePath((self) => ifPath(Array.isArray, [KEYED_VALS, self], STAY)),
    [[7], 8],
    [
      [0, 0, 7],
      [1, 8],
    ],
  ],
  [
    select,
    recursivePath((self) => ifPath(Array.isArray, [ALL, self, view(inc)], STAY)),
    [0, [0]],
    [1, 2],
  ],
  [
    setval,
    ['a', recursivePath((self) => ifPath(Array.isArray, compact(ALL, self), isEven))],
    NONE,
    { a: [[2], [1]] },
    { a: [[1]] },
  ],
  [select, recursivePath(() => [STOP, undefined]), 1, throws('INVALID_STEP')],
  [select, recursivePath((self) => self), 1, throws('TOO_DEEP')],
]);
