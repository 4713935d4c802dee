import fc from 'fast-check';
import { P } from 'ts-pattern';
import { describe, expect, test } from 'vitest';
import { forAll } from '../../support/arbitraries.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  NONE,
  afterMatch,
  beforeMatch,
  expectPathError,
  explain,
  find,
  findLast,
  locate,
  path,
  select,
  setval,
  upsert,
} from '../../support/library.js';

const rows = [{ id: 1, lane: 'a' }, { id: 2, lane: 'a' }, { id: 2, lane: 'b' }, { lane: 'c' }];

describe.each(Object.entries({ find, findLast, upsert, beforeMatch, afterMatch }))(
  '%s with an object of fields',
  (name, search) => {
    test('writes what the same comparison as a predicate writes', () => {
      const value = fc.constantFrom(0, -0, 1, '1', NaN, null, undefined);
      const key = fc.constantFrom('id', 'lane', 'length', 'toString', '0', Symbol.for('key'));
      const object = (minLength) =>
        fc.array(fc.tuple(key, value), { minLength, maxLength: 3 }).map(Object.fromEntries);
      const element = fc.oneof({ arbitrary: object(0), weight: 4 }, value, fc.array(value));
      forAll(500, fc.array(element), object(1), (list, fields) => {
        const hasFields = (each) =>
          typeof each === 'object' &&
          each !== null &&
          Reflect.ownKeys(fields).every((field) => each[field] === fields[field]);
        expectExactly(setval(search(fields), 'x', list), setval(search(hasFields), 'x', list));
      });
    });

    test('throws for an empty object, which would match any row', () => {
      expectPathError(() => search({}), 'INVALID_ARGUMENT', `${name} needs at least one field`);
    });

    test.each([[{ name: 'Ann' }], [['a']], [P.string]])(
      'throws for the value %o, and suggests matching or a predicate',
      (owner) => {
        expectPathError(
          () => search({ owner }),
          'INVALID_ARGUMENT',
          'matching(...) or a predicate',
        );
      },
    );

    test('throws if the object is not the only argument', () => {
      expectPathError(() => select(search({ id: 1 }, 'lane'), rows), 'INVALID_STEP');
      expectPathError(() => select(search([{ id: 1 }]), rows), 'INVALID_STEP');
    });
  },
);

test('an element must have all of the fields', () => {
  expectExactly(select(find({ id: 2, lane: 'b' }), rows), [rows[2]]);
});

test('a field that is undefined only matches an element that lacks a value for it', () => {
  expectExactly(select(find({ id: undefined }), rows), [rows[3]]);
  expectUnchanged(rows.slice(0, 3), setval(find({ id: undefined }), NONE));
});

test('a Date or another instance is compared by identity', () => {
  const due = new Date(0);
  const tasks = [{ due: new Date(0) }, { due }];
  expect(locate(find({ due }), tasks)[0].keys).toEqual([1]);
});

test('changing the object later does not change the search', () => {
  const fields = { id: 1 };
  const first = find(fields);
  fields.id = 2;
  expectExactly(select(first, rows), [rows[0]]);
});

test('a navigator as the only argument is a path, and not an object of fields', () => {
  expectExactly(select(find(ALL), [[], [1]]), [[1]]);
  expectExactly(select(find(path(ALL)), [[], [1]]), [[1]]);
});

test('upsert does not add the fields to a new element', () => {
  expectExactly(setval([upsert({ id: 9 }), 'lane'], 'z', []), [{ lane: 'z' }]);
});

test('an object of fields is not a step of its own', () => {
  expectPathError(() => select([ALL, { id: 1 }], rows), 'INVALID_STEP');
});

test('explain shows how many elements had each field', () => {
  expect(explain(find({ lane: 'a', id: '2' }), rows).split('\n')).toEqual([
    '0 matches. The path ended at step 1, find.',
    'find            1 in, 0 on: tried 4 items',
    '  lane === "a"  4 in, 2 on',
    '  id === "2"    2 in, 0 on: tried 2 values',
  ]);
  expect(
    explain(find({ id: 1 }))
      .split('\n')
      .slice(1, 3),
  ).toEqual(['  find', '    id === 1']);
});
