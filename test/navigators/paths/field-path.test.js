import { generated } from '../../support/generated.js';
import { expect, test } from 'vitest';
import { NONE, contains, fieldPath, select, setval, upsert } from '../../support/library.js';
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
  [setval, fieldPath('a[1]'), 1, {}, throws('OUT_OF_RANGE')],
  [setval, fieldPath('a[0]'), NONE, { a: [1, 2] }, { a: [2] }],
  [setval, fieldPath('a[0].b'), NONE, {}, SAME],
  [setval, fieldPath('a[0]'), NONE, {}, SAME],
  [setval, fieldPath('a[0]'), undefined, {}, SAME],
  [setval, fieldPath('a.b[0].c'), 1, form, SAME],
  [setval, fieldPath('__proto__.admin'), true, {}, JSON.parse('{"__proto__":{"admin":true}}')],
  [setval, fieldPath('constructor.prototype.a'), 1, {}, { constructor: { prototype: { a: 1 } } }],
]);

rows('malformed names', [
  ...[
    '',
    '.',
    'a.',
    '.a',
    'a..b',
    'a[',
    'a]',
    'a[]',
    'a[b]',
    'a[-1]',
    'a[01]',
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
