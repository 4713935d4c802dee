import { expect } from 'vitest';
import {
  ALL,
  NONE,
  flow,
  identity,
  inc,
  isEven,
  pipe,
  setval,
  transform,
} from '../support/library.js';
import { SAME, rows, throws } from '../support/rows.js';

const double = (n) => n * 2;

rows('flow and pipe', [
  [flow(inc, false, double, null, undefined), 1, 4],
  [flow(), {}, SAME],
  [flow(setval('a', 1), transform('a', identity)), { a: 1 }, SAME],
  [
    transform,
    ALL,
    flow(
      (n) => (isEven(n) ? NONE : n),
      (n) => (n === NONE ? expect.unreachable() : n + 10),
    ),
    [1, 2],
    [11],
  ],
  [pipe, { a: 1 }, transform('a', inc), false, (data) => setval('b', data.a, data), { a: 2, b: 2 }],
  [pipe, undefined, undefined],
  [pipe, [1], () => NONE, []],
  [flow, inc, 0, throws('INVALID_ARGUMENT', /^flow needs updaters/)],
  [pipe, {}, setval('a', 1, {}), throws('INVALID_ARGUMENT', /Leave the data out/)],
  [pipe, throws('INVALID_ARGUMENT')],
]);
