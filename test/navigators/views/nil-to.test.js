import { expect, test } from 'vitest';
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
import { SAME, rows, setOf } from '../../support/rows.js';

rows('nilToVal, nilToLazy, NIL_TO_ARRAY, NIL_TO_SET', [
  [setval, ['a', nilToVal(0), STOP], 1, {}, { a: 0 }],
  [select, [ALL, nilToVal(1)], [null, 0, false], [1, 0, false]],
  [setval, ['a', nilToVal(0)], NONE, {}, SAME],
  [select, ['a', nilToLazy(expect.unreachable)], { a: 0 }, [0]],
  [setval, ['a', NIL_TO_ARRAY, 0], 1, {}, { a: [1] }],
  [setval, ['a', NIL_TO_SET, STOP], 1, {}, { a: setOf() }],
]);

test('each default array or Set is a new one', () => {
  for (const step of [NIL_TO_ARRAY, NIL_TO_SET])
    expect(new Set(select([ALL, step], [null, null])).size).toBe(2);
});
