// Kinds of input that users of similar libraries have reported as going wrong.

import { test } from 'vitest';
import {
  ALL,
  LAST,
  MAP_VALS,
  NONE,
  Point,
  eachKey,
  expectPathError,
  find,
  inc,
  isNumber,
  mapKey,
  multiPath,
  multiTransform,
  predEq,
  select,
  setval,
  terminal,
  terminalVal,
  transform,
  walker,
} from '../support/library.js';
import { SAME, rows, throws } from '../support/rows.js';

const bare = (fields) => Object.assign(Object.create(null), fields);
const isZero = (n) => n === 0;

rows('ordinary inputs', [
  [setval, ['byId', '7'], 'x', {}, { byId: { 7: 'x' } }],
  [setval, ['byId', 7], 'x', {}, { byId: { 7: 'x' } }],
  [setval, ['m', 3], NONE, { m: { 3: 'a', 4: 'b' } }, { m: { 4: 'b' } }],
  [setval, ['a', 'b'], NONE, { a: null }, SAME],
  [
    setval,
    ['a', 'b'],
    1,
    { a: 'hi' },
    throws('WRONG_CONTAINER', /Key "b" needs an object.*string "hi"/),
  ],
  [transform, ['a', LAST], inc, { b: [1] }, SAME],
  [setval, ['l', 3], 9, { l: [1, 2] }, throws('OUT_OF_RANGE', /at\(index\) or must\(index\)/)],
  [setval, ['l', -1], 9, { l: [1, 2] }, throws('OUT_OF_RANGE', /-1.*at\(-1\) or LAST/)],
  [setval, ['l', 0], NONE, { l: ['a'] }, { l: [] }],
  [setval, eachKey(0, 1), NONE, ['a', 'b', 'c'], ['c']],
  [setval, 'v', NaN, { v: NaN }, SAME],
  [setval, ['p', 'x'], 2, { p: new Point(1) }, { p: new Point(2) }],
  [setval, 'a', 1, bare({}), bare({ a: 1 })],
  [select, 'hasOwnProperty', {}, [undefined]],
  [transform, MAP_VALS, inc, JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}')],
  [setval, mapKey('a'), 'z', { a: 1, b: 2 }, { z: 1, b: 2 }],
  [setval, find(predEq(2)), NONE, [2, 7, 2], [7, 2]],
  [multiTransform, [ALL, multiPath([isZero, terminalVal(NONE)], terminal(inc))], [0, 1], [2]],
  [
    setval,
    ['users', undefined],
    NONE,
    { users: { a: 1 } },
    throws('INVALID_STEP', /Step 2.*undefined.*missing id/),
  ],
]);

test('a cycle gets a PathError', () => {
  const cyclic = { n: 1 };
  cyclic.self = cyclic;
  expectPathError(() => select(walker(isNumber), cyclic), 'TOO_DEEP', /a cycle/);
});
