import { generated } from '../../support/generated.js';
import { expect, test } from 'vitest';
import {
  NONE,
  contains,
  fieldPath,
  locate,
  pipe,
  select,
  setval,
  upsert,
  walker,
} from '../../support/library.js';
import { Page } from '../../support/containers.js';
import { SAME, rows, throws } from '../../support/rows.js';

const form = { a: { b: [{ c: 1 }], 'x.y': 2, 'q"]': 3, '': 4, 7: 5, '07': 6 } };

rows('fieldPath reads', [
  ...Object.entries({
    'a.b[0].c': 1,
    'a.b.0.c': 1,
    '["a"]["b"][0]["c"]': 1,
    'a["x.y"]': 2,
    "a['x.y']": 2,
    'a["q\\"]"]': 3,
    'a[""]': 4,
    'a.7': 5,
    'a.07': 6,
    'a[07]': 6,
    'a[b][0][c]': 1,
    'a[x.y]': 2,
    'a.b[1].c': undefined,
    'a.constructor': undefined,
  }).map(([name, value]) => [select, fieldPath(name), form, [value]]),
  [select, fieldPath('[1][0]'), [[], ['x']], ['x']],
]);

rows('fieldPath writes', [
  [setval, fieldPath('a.b[0].c'), 1, {}, { a: { b: [{ c: 1 }] } }],
  [setval, fieldPath('a.0.0'), 1, { a: null }, { a: [[1]] }],
  [setval, fieldPath('a["0"]'), 1, {}, { a: { 0: 1 } }],
  [setval, fieldPath('a.0'), 1, { a: {} }, { a: { 0: 1 } }],
  [setval, fieldPath('a[1]'), 1, {}, throws('OUT_OF_RANGE', /pad: true.*numeric id.*rows\["7"\]/)],
  [setval, fieldPath('a[]'), 2, { a: [1] }, { a: [1, 2] }],
  [setval, fieldPath('a[b][]'), 1, {}, { a: { b: [1] } }],
  [setval, fieldPath('a[-1]'), 1, { a: [] }, throws('OUT_OF_RANGE')],
  [setval, fieldPath('a[0]'), NONE, { a: [1, 2] }, { a: [2] }],
  [setval, fieldPath('a[0].b'), NONE, {}, SAME],
  [setval, fieldPath('a[0]'), NONE, {}, SAME],
  [setval, fieldPath('a[0]'), undefined, {}, SAME],
  [setval, fieldPath('a.b[0].c'), 1, form, SAME],
  [setval, fieldPath('__proto__.admin'), true, {}, JSON.parse('{"__proto__":{"admin":true}}')],
  [setval, fieldPath('constructor.prototype.a'), 1, {}, { constructor: { prototype: { a: 1 } } }],
]);

const padded = (name) => fieldPath(name, { pad: true });

rows('pad', [
  [setval, padded('rows[1].name'), 'required', {}, { rows: [undefined, { name: 'required' }] }],
  [setval, padded('[2][1]'), 1, [0], [0, undefined, [undefined, 1]]],
  [setval, padded('[0]'), 1, [0, 2], [1, 2]],
  [setval, padded('[1]'), 1, new Page(), Page.from([undefined, 1])],
  [setval, padded('a.20000'), 1, { a: {} }, { a: { 20000: 1 } }],
  [setval, padded('a[3]'), NONE, { a: [] }, SAME],
  [setval, padded('a[3]'), undefined, {}, SAME],
  [setval, padded('[10000]'), 1, [], [...Array(10_000), 1]],
  [setval, padded('[10001]'), 1, [], throws('OUT_OF_RANGE', /up to 10000/)],
  [fieldPath, 'a', true, throws('INVALID_ARGUMENT')],
  [fieldPath, 'a', { pad: 1 }, throws('INVALID_ARGUMENT')],
  [select, ['a', 'b'].map(fieldPath), form, [form.a.b]],
]);

test('the entries of a FormData make its values, and located mistakes their tree of errors', () => {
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

rows('malformed names', [
  ...[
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
  ].map((name) => [fieldPath, name, throws('INVALID_ARGUMENT', /well-formed/)]),
  [fieldPath, undefined, throws('INVALID_ARGUMENT')],
  [fieldPath, 'a.'.repeat(1e5) + 'a', throws('TOO_DEEP')],
]);

test('a name is parsed once, and old names are forgotten', () => {
  const first = fieldPath('a.b[0]');
  expect(fieldPath('a.b[0]')).toBe(first);
  for (let index = 0; index < 1000; index++) fieldPath(`rows[${index}]`);
  expect(fieldPath('a.b[0]')).not.toBe(first);
});

test.runIf(process.env.ENGINE === 'generated')(
  'like upsert and contains, it is generated and not handed to the walk',
  () => {
    setval([fieldPath('a[0].b'), upsert(Array.isArray), contains(1)], true, { a: [{ b: [[]] }] });
    expect(generated.sources.at(-1)).toMatch(
      /function fieldIndex[^]*function upsert[^]*function contains/,
    );
    expect(generated.sources.at(-1)).not.toContain('function walked');
  },
);
