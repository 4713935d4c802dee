// The fix that an error names is one that works.

import { expect, test } from 'vitest';
import {
  AFTER_ELEM,
  FIRST,
  INDEXED_VALS,
  MAP_VALS,
  NONE,
  assign,
  assocIn,
  at,
  beforeIndex,
  defineNav,
  indexNav,
  nthpath,
  select,
  setval,
  transform,
  updateIn,
} from '../support/library.js';
import { rows, throws } from '../support/rows.js';

const HASH = defineNav({
  select: (url, next) => next(url.hash),
  transform: (url, next) => Object.assign(new URL(url), { hash: next(url.hash) }),
});

test.each([
  [
    () => setval(indexNav(0), 5, ['a', 'b']),
    /write the last index/,
    () => setval(indexNav(0), 1, ['a', 'b']),
    ['b', 'a'],
  ],
  [
    () => setval([INDEXED_VALS, FIRST], 5, ['a']),
    /write the last index/,
    () => setval([INDEXED_VALS, FIRST], 0, ['a']),
    ['a'],
  ],
  [
    () => setval(beforeIndex(5), 'b', ['a']),
    /use AFTER_ELEM/,
    () => setval(AFTER_ELEM, 'b', ['a']),
    ['a', 'b'],
  ],
  [() => select(nthpath(5), ['a']), /use at\(index\)/, () => select(at(5), ['a']), []],
  [() => transform('a', NONE, { a: 1 }), /use setval/, () => setval('a', NONE, { a: 1 }), {}],
  [() => updateIn({}, ['a'], 1), /use assocIn/, () => assocIn({}, ['a'], 1), { a: 1 }],
  [
    () => setval('hash', 'top', new URL('https://example.com/')),
    /Built-ins cannot be copied: use defineNav/,
    () => setval(HASH, 'top', new URL('https://example.com/')).hash,
    '#top',
  ],
])('case %#', (mistake, advice, mended, result) => {
  expect(mistake).toThrow(advice);
  expect(mended()).toEqual(result);
});

rows('a built-in is named as such by every step', [
  [setval, 'message', '', new Error('e'), throws('WRONG_CONTAINER', /cannot be copied.*defineNav/)],
  [setval, MAP_VALS, '', new Error('e'), throws('WRONG_CONTAINER', /cannot be copied.*defineNav/)],
  [transform, [], assign({ a: 1 }), new Date(), throws('WRONG_CONTAINER', /cannot be copied/)],
  [
    setval,
    'a',
    1,
    new (class {
      [Symbol.toStringTag] = 'Map';
    })(),
    throws('WRONG_CONTAINER', /defineContainer/),
  ],
]);
