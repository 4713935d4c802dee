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
const endless = [];
endless.push(endless);

rows('flow and pipe', [
  [flow(inc, false, double, null, undefined), 1, 4],
  [flow([inc, false, [double]], [], inc), 1, 5],
  [pipe, { a: 1, b: 2, c: 3 }, ['a', 'b'].map((key) => setval(key, NONE)), { c: 3 }],
  [flow(Array(200_000).fill(inc)), 0, 200_000],
  [flow, [inc, 0], throws('INVALID_ARGUMENT')],
  [flow, endless, throws('TOO_DEEP')],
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
