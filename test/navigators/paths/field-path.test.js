import { generated } from '../../support/generated.js';
import { expect, test } from 'vitest';
import { Page } from '../../support/containers.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  contains,
  expectPathError,
  fieldPath,
  locate,
  pipe,
  select,
  setval,
  upsert,
  walker,
} from '../../support/library.js';

const form = { a: { b: [{ c: 1 }], 'x.y': 2, 'q"]': 3, '': 4, 7: 5, '07': 6 } };

test.each([
  ['keys after dots and an index in brackets', 'a.b[0].c', 1],
  ['an index after a dot', 'a.b.0.c', 1],
  ['a name made only of brackets', '["a"]["b"][0]["c"]', 1],
  ['a key with a dot, in double quotes', 'a["x.y"]', 2],
  ['a key with a dot, in single quotes', "a['x.y']", 2],
  ['a key with an escaped quote and a bracket', 'a["q\\"]"]', 3],
  ['the empty key', 'a[""]', 4],
  ['a numeric key of an object', 'a.7', 5],
  ['digits with a leading zero after a dot as a string key', 'a.07', 6],
  ['digits with a leading zero in brackets as a string key', 'a[07]', 6],
  ['unquoted keys in brackets', 'a[b][0][c]', 1],
  ['an unquoted key with a dot, in brackets', 'a[x.y]', 2],
  ['undefined below an index past the end', 'a.b[1].c', undefined],
  ['undefined for a key inherited from Object.prototype', 'a.constructor', undefined],
])('fieldPath reads %s: %s', (_, name, value) => {
  expectExactly(select(fieldPath(name), form), [value]);
});

test('fieldPath reads a name that starts with an index', () => {
  expectExactly(select(fieldPath('[1][0]'), [[], ['x']]), ['x']);
});

test('fieldPath creates a missing object for a key, and a missing array for an index', () => {
  expectExactly(setval(fieldPath('a.b[0].c'), 1, {}), { a: { b: [{ c: 1 }] } });
});

test('fieldPath creates arrays for indices after dots, even where the parent is null', () => {
  expectExactly(setval(fieldPath('a.0.0'), 1, { a: null }), { a: [[1]] });
});

test('fieldPath creates an object, not an array, for a quoted number', () => {
  expectExactly(setval(fieldPath('a["0"]'), 1, {}), { a: { 0: 1 } });
});

test('fieldPath writes an index as a key if the parent is already an object', () => {
  expectExactly(setval(fieldPath('a.0'), 1, { a: {} }), { a: { 0: 1 } });
});

test('fieldPath throws if a write would leave a gap in an array, and suggests pad or a quoted key', () => {
  const steps = fieldPath('a[1]');
  expectPathError(() => setval(steps, 1, {}), 'OUT_OF_RANGE', /pad: true.*numeric id.*rows\["7"\]/);
});

test('fieldPath appends to an array if the name ends with []', () => {
  expectExactly(setval(fieldPath('a[]'), 2, { a: [1] }), { a: [1, 2] });
});

test('fieldPath creates a missing array if the name ends with []', () => {
  expectExactly(setval(fieldPath('a[b][]'), 1, {}), { a: { b: [1] } });
});

test('fieldPath throws on a write to a negative index', () => {
  const steps = fieldPath('a[-1]');
  expectPathError(() => setval(steps, 1, { a: [] }), 'OUT_OF_RANGE');
});

test('NONE through fieldPath removes an array element', () => {
  expectExactly(setval(fieldPath('a[0]'), NONE, { a: [1, 2] }), { a: [2] });
});

test('NONE through fieldPath does not create the missing parents of a key', () => {
  expectUnchanged({}, (data) => setval(fieldPath('a[0].b'), NONE, data));
});

test('NONE through fieldPath does not create a missing array', () => {
  expectUnchanged({}, (data) => setval(fieldPath('a[0]'), NONE, data));
});

test('writing undefined through fieldPath does not create a missing array', () => {
  expectUnchanged({}, (data) => setval(fieldPath('a[0]'), undefined, data));
});

test('fieldPath returns the same reference if the field already holds the value', () => {
  expectUnchanged(form, (data) => setval(fieldPath('a.b[0].c'), 1, data));
});

test('fieldPath writes __proto__ as an own key, and does not change the prototype', () => {
  const steps = fieldPath('__proto__.admin');
  expectExactly(setval(steps, true, {}), JSON.parse('{"__proto__":{"admin":true}}'));
});

test('fieldPath writes constructor.prototype as own keys, and does not reach Object.prototype', () => {
  const steps = fieldPath('constructor.prototype.a');
  expectExactly(setval(steps, 1, {}), { constructor: { prototype: { a: 1 } } });
});

const padded = (name) => fieldPath(name, { pad: true });

test('the pad option fills a new array with undefined up to the index', () => {
  const steps = padded('rows[1].name');
  expectExactly(setval(steps, 'required', {}), { rows: [undefined, { name: 'required' }] });
});

test('the pad option fills the gap in an existing array and in a new nested array', () => {
  expectExactly(setval(padded('[2][1]'), 1, [0]), [0, undefined, [undefined, 1]]);
});

test('the pad option keeps the other elements if the index is in range', () => {
  expectExactly(setval(padded('[0]'), 1, [0, 2]), [1, 2]);
});

test('the pad option keeps the class of an Array subclass', () => {
  expectExactly(setval(padded('[1]'), 1, new Page()), Page.from([undefined, 1]));
});

test('the pad option neither pads nor limits a numeric key of an object', () => {
  expectExactly(setval(padded('a.20000'), 1, { a: {} }), { a: { 20000: 1 } });
});

test('the pad option does not pad an array when NONE is written', () => {
  expectUnchanged({ a: [] }, (data) => setval(padded('a[3]'), NONE, data));
});

test('the pad option does not create an array when undefined is written', () => {
  expectUnchanged({}, (data) => setval(padded('a[3]'), undefined, data));
});

test('the pad option accepts an index of 10,000', () => {
  expectExactly(setval(padded('[10000]'), 1, []), [...Array(10_000), 1]);
});

test('the pad option throws on an index above 10,000', () => {
  const steps = padded('[10001]');
  expectPathError(() => setval(steps, 1, []), 'OUT_OF_RANGE', /up to 10000/);
});

test('fieldPath throws if its options are a boolean instead of an object', () => {
  expectPathError(() => fieldPath('a', true), 'INVALID_ARGUMENT');
});

test('fieldPath throws if the pad option is not a boolean', () => {
  expectPathError(() => fieldPath('a', { pad: 1 }), 'INVALID_ARGUMENT');
});

test('fieldPath works as the callback of Array.prototype.map, which also passes an index', () => {
  expectExactly(select(['a', 'b'].map(fieldPath), form), [form.a.b]);
});

test('fieldPath builds nested values from a FormData, and a tree of errors from the located empty fields', () => {
  const data = new FormData();
  const query =
    'user[name]=Ann&user[address][zip]=&tags[]=a&tags[]=b&rows[0][name]=x&rows[1][name]=&__proto__[admin]=1';
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
  const values = pipe(
    {},
    Array.from(data, ([name, value]) => setval(fieldPath(name), value)),
  );
  expect(JSON.stringify(values)).toBe(
    '{"user":{"name":"Ann","address":{"zip":""}},"tags":["a","b"],"rows":[{"name":"x"},{"name":""}],"__proto__":{"admin":"1"}}',
  );
  const empty = locate(
    walker((value) => value === ''),
    values,
  );
  expect(
    pipe(
      {},
      empty.map(({ keys }) => setval(padded(keys.join('.')), 'required')),
    ),
  ).toStrictEqual({
    user: { address: { zip: 'required' } },
    rows: [undefined, { name: 'required' }],
  });
});

test.each([
  '',
  '.',
  'a.',
  '.a',
  'a..b',
  'a[',
  'a]',
  'a[][b]',
  'a[].b',
  'a[b[c]]',
  'a[0]b',
  'a.[0]',
  'a["b]',
  'a["b\']',
])('fieldPath throws on the malformed name `%s`', (name) => {
  expectPathError(() => fieldPath(name), 'INVALID_ARGUMENT', /well-formed/);
});

test('fieldPath throws if the name is undefined', () => {
  expectPathError(() => fieldPath(undefined), 'INVALID_ARGUMENT');
});

test('fieldPath throws TOO_DEEP on a name with over 100,000 keys', () => {
  expectPathError(() => fieldPath('a.'.repeat(1e5) + 'a'), 'TOO_DEEP');
});

test('fieldPath caches a parsed name, and evicts it after 1,000 other names', () => {
  const first = fieldPath('a.b[0]');
  expect(fieldPath('a.b[0]')).toBe(first);
  for (let index = 0; index < 1000; index++) fieldPath(`rows[${index}]`);
  expect(fieldPath('a.b[0]')).not.toBe(first);
});

test.runIf(process.env.ENGINE === 'generated')(
  'fieldPath, upsert and contains are compiled without falling back to the interpreter',
  () => {
    setval([fieldPath('a[0].b'), upsert(Array.isArray), contains(1)], true, { a: [{ b: [[]] }] });
    expect(generated.sources.at(-1)).toMatch(
      /function fieldIndex[^]*function upsert[^]*function contains/,
    );
    expect(generated.sources.at(-1)).not.toContain('function interpreted');
  },
);
