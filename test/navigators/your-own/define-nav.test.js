import { expect } from 'vitest';
import {
  ALL,
  NONE,
  VAL,
  defineContainer,
  defineNav,
  identity,
  inc,
  isEven,
  putval,
  select,
  selectFirst,
  setval,
  transform,
} from '../../support/library.js';
import { rows, throws } from '../../support/rows.js';

const BOTH = defineNav({
  select: (pair, next) => next(pair.left) || next(pair.right),
  transform(pair, next) {
    const [left, right] = [next(pair.left), next(pair.right)];
    if (left === NONE || right === NONE) return NONE;
    return left === pair.left && right === pair.right ? pair : { left, right };
  },
});

const CARELESS = defineNav({
  select: (list, next) => list.map(next).includes(true),
  transform: (value, next) => next(next(value)),
});

const FORGIVING = defineNav({
  select: (list, next) =>
    list.some((element) => {
      try {
        return next(element);
      } catch {
        return false;
      }
    }),
  transform: identity,
});

const complete = { size: inc, get: inc, set: inc, remove: inc };

rows('defineNav', [
  [select, [ALL, BOTH], [{ left: 1, right: undefined }], [1, undefined]],
  [
    transform,
    [putval(10), BOTH],
    (extra, n) => extra + n,
    { left: 1, right: 2 },
    { left: 11, right: 12 },
  ],
  [setval, [ALL, BOTH, isEven], NONE, [{ left: 1, right: 2 }], []],
  [selectFirst, [BOTH, (n) => n === 1 || expect.unreachable()], { left: 1, right: 2 }, 1],
  [selectFirst, CARELESS, [1, 2], 1],
  [transform, [ALL, CARELESS], (n) => (n === 1 ? NONE : expect.unreachable()), [1], []],
  [select, [FORGIVING, VAL, ALL], [5, [1]], [[[1], 1]]],
  [defineNav, { select: identity }, throws('INVALID_ARGUMENT', /transform of defineNav/)],
  [defineNav, undefined, throws('INVALID_ARGUMENT')],
  ...[Object, Array, Map, Set, () => 1, undefined].map((type) => [
    defineContainer,
    type,
    complete,
    throws('INVALID_ARGUMENT'),
  ]),
]);
