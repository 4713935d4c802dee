// The parts of the playground that need no browser.

import { describe, expect, test } from 'vitest';
import { evaluate } from '../../docs/playground/evaluate.js';
import { decode } from '../../docs/playground/json.js';
import { PRESETS } from '../../docs/playground/presets.js';
import { createChecker } from '../../docs/playground/types/checker.js';
import { gatherDeclarations } from '../../docs/playground/types/declarations.js';
import { typeOfJson } from '../../docs/playground/types/json-type.js';
import { playgroundInputs } from '../../docs/typedoc/playground-input.js';
import { findExamples } from './examples.js';

const checker = createChecker(gatherDeclarations());

function problemsOf({ data, call }) {
  checker.setData(data);
  const { error } = evaluate({ data, call });
  return [...checker.check(call).problems.map(({ message }) => message), ...(error ? [error] : [])];
}

const resultOf = (data, call) =>
  evaluate({ data, call })
    .after.map(({ text }) => text.trim())
    .join(' ');

test.each(Object.entries(PRESETS))('the preset "%s" runs and type-checks', (_, input) => {
  expect(problemsOf(input)).toEqual([]);
});

describe('an example that links to the playground', () => {
  const linked = findExamples().flatMap(([name, , blocks]) =>
    playgroundInputs(blocks).flatMap((input, index) => (input ? [[name, index, input]] : [])),
  );

  test.each(linked)('%s, block %i, runs and type-checks there', (_, __, input) => {
    expect(problemsOf(input)).toEqual([]);
  });

  test('takes along the declarations that it needs, and no others', () => {
    const blocks = [
      'interface Row { n?: number }\nconst rows: Row[] = [{ n: -1 }];\nconst other = 1;',
      "const N = path(ALL, 'n');\nconst found = select(N, rows);",
    ];
    expect(playgroundInputs(blocks)).toEqual([
      undefined,
      {
        data: '[{ "n": -1 }]',
        call: "interface Row { n?: number }\n\nconst rows = data as Row[];\n\nconst N = path(ALL, 'n');\n\nselect(N, rows)",
      },
    ]);
  });

  test.each([
    'select(ALL, new Set([1]));',
    'select(ALL, [undefined]);',
    "import { identity } from 'ramda';\ntransform(ALL, identity, [1]);",
    'select(ALL, 1); // throws WRONG_CONTAINER',
    'setval(ALL, [1]);',
  ])('is not %s', (code) => {
    expect(playgroundInputs([code])).toEqual([undefined]);
  });
});

test.each([
  ['{ a: 1 }', '{ "a": 1 }'],
  ['selectFirst(LAST); // the data is left out', '2'],
  ['const n: number = 5;\nsetval(0, n, data);', '[ 5 2 ]'],
  ['const path = [LAST];\nselect(path, data)', '[ 2 ]'],
  ['select(unchecked<number>([0]), data)', '[ 1 ]'],
  ['select(pathOf<Data>()(0), data)', '[ 1 ]'],
  ['function (list) { return list.length; }', '2'],
])('the call %j runs', (call, result) => {
  expect(resultOf('[1, 2]', call)).toBe(result);
});

test('a SyntaxError that a call throws is not taken for one in its text', () => {
  expect(evaluate({ data: '1', call: "JSON.parse('{')" }).error).toMatch(/^SyntaxError/);
});

describe('the type of JSON', () => {
  const table = Object.fromEntries(Array.from({ length: 101 }, (_, id) => [`id${id}`, { id }]));

  test.each([
    [
      'merges the objects of an array, and makes a field optional if some lack it',
      [{ a: 1 }, { a: null, b: true }],
      '{ a: number | null; b?: boolean }[]',
    ],
    [
      'is a union for an array of mixed values',
      [1, 'a', [2], []],
      '(number | string | number[])[]',
    ],
    [
      'has unknown contents for an empty array or object',
      { list: [], fields: {} },
      '{ list: unknown[]; fields: Record<string, unknown> }',
    ],
    ['is a Record for an object with more than 100 keys', table, 'Record<string, { id: number }>'],
  ])('%s', (_, value, type) => {
    expect(typeOfJson(value)).toBe(type);
  });

  test.each([
    '__proto__',
    'new',
    'a-b',
    '',
    '0',
    '"}; declare const x: 1; //',
    '\u2028',
    '\n',
    '\\',
  ])('has the key %j as text', (key) => {
    const literal = JSON.stringify(key);
    checker.setData(`{ ${literal}: true }`);
    expect(checker.check(`data[${literal}]`)).toEqual({ problems: [], resultType: 'boolean' });
  });

  test('stays small for data of any depth or variety', () => {
    const deep = JSON.parse('['.repeat(2000) + ']'.repeat(2000));
    const varied = (depth) =>
      Object.fromEntries(
        Array.from({ length: depth ? 50 : 0 }, (_, at) => [`k${at}`, varied(depth - 1)]),
      );
    expect(typeOfJson(deep).length).toBeLessThan(100);
    expect(typeOfJson(varied(3)).length).toBeLessThan(200_000);
  });

  test('is kept while the text is no JSON', () => {
    checker.setData('[1]');
    checker.setData('[1, ');
    expect(checker.check('data').resultType).toBe('number[]');
  });
});

test('the hover of an operation shows its result, and none of the types that serve inference', () => {
  checker.setData('[{ "n": 1 }]');
  const call = "select([find((row) => row.n > 0), 'n'], data)";
  expect([1, 9].map((at) => checker.hover(call, at).type)).toEqual([
    'select(…): number[]',
    'find(…): Nav',
  ]);
});

describe('a file', () => {
  const text = '{"é":"😀"}';
  const bigEndian = (source) => Buffer.from(source, 'utf16le').swap16();

  test.each([text, `\uFEFF${text}`])(
    '%j is read from UTF-8 and UTF-16 of either order',
    (source) => {
      const files = [Buffer.from(source), Buffer.from(source, 'utf16le'), bigEndian(source)];
      expect(files.map(decode)).toEqual([text, text, text]);
    },
  );

  test.each([
    ['a code page', Buffer.from('"é"', 'latin1')],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])],
    ['cut-off UTF-16', Buffer.from(text, 'utf16le').subarray(0, 5)],
  ])('in %s is refused, and not misread', (_, bytes) => {
    expect(decode(bytes)).toBeUndefined();
  });
});
