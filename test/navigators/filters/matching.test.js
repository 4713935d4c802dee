import { P, isMatching } from 'ts-pattern';
import { expect, test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, NONE, matching, select, setval } from '../../support/library.js';

test('matching accepts a ts-pattern pattern as a field, and skips null', () => {
  const steps = [ALL, matching({ n: P.number.gt(1) })];
  expectExactly(setval(steps, NONE, [{ n: 1 }, { n: 2 }, null]), [{ n: 1 }, null]);
});

test('matching(undefined) matches only undefined', () => {
  expectExactly(select([ALL, matching(undefined)], [1, undefined]), [undefined]);
});

test('matching accepts the same values as isMatching from ts-pattern, for object patterns', () => {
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
