import { test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { Page } from '../../support/containers.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  STOP,
  expectPathError,
  inc,
  move,
  must,
  nilToVal,
  predEq,
  select,
  setval,
  transform,
  upsert,
} from '../../support/library.js';

const isJam = (line) => line.sku === 'jam';
const addJam = [upsert(isJam), nilToVal({ sku: 'jam', qty: 0 }), 'qty'];
const [tea, jam] = [
  { sku: 'tea', qty: 1 },
  { sku: 'jam', qty: 1 },
];

test('upsert appends a new element if none matches', () => {
  expectExactly(transform(addJam, inc, [tea]), [tea, jam]);
});

test('upsert updates only the first matching element', () => {
  expectExactly(transform(addJam, inc, [jam, tea, jam]), [{ ...jam, qty: 2 }, tea, jam]);
});

test('upsert creates a missing array', () => {
  expectExactly(transform(['cart', addJam], inc, {}), { cart: [jam] });
});

test('upsert keeps the class of an Array subclass', () => {
  expectExactly(transform(addJam, inc, Page.of(tea)), Page.of(tea, jam));
});

test('upsert accepts several steps as its condition', () => {
  expectExactly(setval(upsert('sku', predEq('jam')), jam, [tea]), [tea, jam]);
});

test('NONE through upsert removes the matching element', () => {
  expectExactly(setval(upsert(isJam), NONE, [tea, jam]), [tea]);
});

test('NONE through upsert appends nothing if no element matches', () => {
  expectUnchanged([tea], (data) => setval(upsert(isJam), NONE, data));
});

test('writing undefined through upsert appends nothing if no element matches', () => {
  expectUnchanged([tea], (data) => setval(upsert(isJam), undefined, data));
});

test('upsert appends nothing if the rest of the path matches nothing', () => {
  expectUnchanged([tea], (data) => setval([upsert(isJam), must('qty')], 1, data));
});

test('NONE through upsert does not create a missing array', () => {
  expectUnchanged({}, (data) => setval(['cart', upsert(isJam)], NONE, data));
});

test('upsert selects undefined if no element matches', () => {
  expectExactly(select(upsert(isJam), [tea]), [undefined]);
});

test('upsert selects the matching element', () => {
  expectExactly(select(upsert(isJam), [tea, jam]), [jam]);
});

test('upsert selects undefined from null', () => {
  expectExactly(select(upsert(isJam), null), [undefined]);
});

test.each([
  ['an object', {}],
  ['a Set', setOf()],
  ['a string', 'text'],
])('upsert throws on %s, and names itself in the message', (_, data) => {
  const steps = upsert(isJam);
  expectPathError(() => setval(steps, jam, data), 'WRONG_CONTAINER', /^upsert/);
});

test('upsert throws on an invalid step in its condition, even if it is never reached', () => {
  const steps = [STOP, upsert(undefined)];
  expectPathError(() => select(steps, []), 'INVALID_STEP');
});

test('move through upsert creates a missing array at a key, but not at an absent element', () => {
  expectExactly(move(['a', 0], ['b', upsert(isJam)], { a: [tea] }), { a: [], b: [tea] });
  expectUnchanged([[tea]], move([0, 0], [1, upsert(isJam)]));
});
