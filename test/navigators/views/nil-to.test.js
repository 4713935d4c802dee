import { expect, test } from 'vitest';
import { setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  NIL_TO_ARRAY,
  NIL_TO_SET,
  NONE,
  STOP,
  nilToLazy,
  nilToVal,
  select,
  setval,
} from '../../support/library.js';

test('nilToVal stores its default even if the rest of the path matches nothing', () => {
  expectExactly(setval(['a', nilToVal(0), STOP], 1, {}), { a: 0 });
});

test('nilToVal replaces null, but keeps 0 and false', () => {
  expectExactly(select([ALL, nilToVal(1)], [null, 0, false]), [1, 0, false]);
});

test('NONE through nilToVal does not store the default', () => {
  expectUnchanged({}, (data) => setval(['a', nilToVal(0)], NONE, data));
});

test('nilToLazy does not call its function if the value is present', () => {
  expectExactly(select(['a', nilToLazy(expect.unreachable)], { a: 0 }), [0]);
});

test('NIL_TO_ARRAY creates a missing array', () => {
  expectExactly(setval(['a', NIL_TO_ARRAY, 0], 1, {}), { a: [1] });
});

test('NIL_TO_SET stores an empty Set even if the rest of the path matches nothing', () => {
  expectExactly(setval(['a', NIL_TO_SET, STOP], 1, {}), { a: setOf() });
});

test('NIL_TO_ARRAY and NIL_TO_SET create a new collection for each missing value', () => {
  for (const step of [NIL_TO_ARRAY, NIL_TO_SET])
    expect(new Set(select([ALL, step], [null, null])).size).toBe(2);
});
