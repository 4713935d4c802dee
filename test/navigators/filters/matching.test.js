import { expect, test } from 'vitest';
import { P, isMatching } from 'ts-pattern';
import { ALL, NONE, matching, select, setval } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('matching', [
  [
    setval,
    [ALL, matching({ n: P.number.gt(1) })],
    NONE,
    [{ n: 1 }, { n: 2 }, null],
    [{ n: 1 }, null],
  ],
  [select, [ALL, matching(undefined)], [1, undefined], [undefined]],
]);

test('matching agrees with ts-pattern on literal fields', () => {
  const patterns = [
    {},
    { a: 1 },
    { a: NaN },
    { a: undefined },
    { a: 1, b: P.string },
    { length: 1 },
    { a: P.optional(1) },
  ];
  const values = [
    null,
    1,
    'a',
    [1],
    {},
    { a: 1 },
    { a: NaN },
    { a: undefined },
    { a: 1, b: '' },
    Object.create({ a: 1 }),
  ];
  for (const pattern of patterns)
    expect(select([ALL, matching(pattern)], values)).toEqual(
      values.filter((value) => isMatching(pattern, value)),
    );
});
