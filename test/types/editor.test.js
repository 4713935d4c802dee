// What an editor shows. TypeScript 7 has no such API, so there only the places of errors are checked.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCompiler } from '../support/commands.js';
import { scratchProject } from '../support/scratch.js';

const PRELUDE = `import { ALL, MAP_VALS, find, getIn, multiPath, pathOf, select, setval, transform, view } from 'specter-ts';
import { type Shop, id, shop } from '../../test/types/cases/fixtures.js';
`;

/** Calls with one mistake: the text that is underlined, and what the message says. */
const MISTAKES = [
  ["select(['ordres', ALL, (o) => o.open, 'id'], shop)", "'ordres'", /Did you mean '"orders"'/],
  [
    "select(['orders', ALL, (o) => o.open, 'pya', (p) => p.via === 'bank', 'fee'], shop)",
    "'pya'",
    /keyof Order/,
  ],
  [
    "transform(['orders', find((o) => o.open), 'lnies', find((l) => l.qty), 'qty'], (n) => n + 1, shop)",
    "'lnies'",
    /"lines"/,
  ],
  ["select(['orders', [ALL, ['tgas', ALL]]], shop)", "'tgas'", /keyof Order/],
  ["select(['orders', ALL, multiPath('id', ['pay', 'vai'])], shop)", "'vai'", /"via"/],
  ["select(['orders', MAP_VALS, 'id'], shop)", 'MAP_VALS', /use ALL/],
  ["pathOf<Shop>()('orders', ALL, 'opne', (open) => !open)", "'opne'", /"opne"' is not assignable/],
  ["getIn(shop, ['orders', 0, 'lnies', 0])", "'lnies'", /"lines"/],
  ["setval(['byId', id, 'done'], true, shop)", 'true', /must\(id\).*nilToVal/],
  ["setval('status', 'idle')", "'status'", /pathOf/],
  [
    "select(['orders', ALL, view((o) => o.tags), 0, (tag) => tag], shop)",
    '(tag) => tag',
    /annotate/,
  ],
];

const ORDER_KEYS = ['id', 'lines', 'note', 'open', 'pay', 'tags'];

// While completing, the editor skips lambdas, so it offers the keys of every member of a union.
const COMPLETIONS = [
  ["select(['orders', ALL, '|'], shop)", ORDER_KEYS],
  ["select(['orders', ALL, (o) => o.open, '|'], shop)", ORDER_KEYS],
  [
    "select(['orders', ALL, (o) => o.open, 'pay', (p) => p.via === 'bank', '|'], shop)",
    ['fee', 'iban', 'last4', 'via'],
  ],
  ["transform(['orders', find((o) => o.open), 'lines', 0, 'q|'], (n) => n, shop)", ['qty', 'sku']],
  ["select(['orders', find('|')], shop)", ORDER_KEYS],
  ["select(['orders', ALL, multiPath('id', ['lines', ALL, '|'])], shop)", ['qty', 'sku']],
  ["select('|', shop.orders[0]!)", ORDER_KEYS],
  ["pathOf<Shop>()('orders', ALL, '|')", ORDER_KEYS],
  ["getIn(shop, ['orders', 0, '|'])", ORDER_KEYS],
];

const folder = scratchProject('editor', {
  'mistakes.ts': PRELUDE + MISTAKES.map(([call]) => `${call};`).join('\n'),
});

describe.each(['typescript-5.5', 'typescript'])('%s', async (name) => {
  const { default: ts } = await import(name);
  const file = join(folder, 'edited.ts');
  let [text, version] = ['', 0];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => String(path === file ? version : 0),
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(path === file ? text : ts.sys.readFile(path)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  /** Puts a call in the file, and gives the position of its `|`. */
  function type(call) {
    text = PRELUDE + call.replace('|', '');
    version++;
    return PRELUDE.length + call.indexOf('|');
  }

  test.each(MISTAKES)('underlines only the mistake in %s', (call, underlined, message) => {
    type(call);
    const errors = service.getSemanticDiagnostics(file);
    expect(errors.map(({ start, length }) => text.slice(start, start + length))).toEqual([
      underlined,
    ]);
    expect(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n')).toMatch(message);
  });

  test.each(COMPLETIONS)('completes the keys in %s', (call, keys) => {
    const { entries } = service.getCompletionsAtPosition(file, type(call), {});
    expect(entries.map((entry) => entry.name).sort()).toEqual(keys);
  });

  test('keeps the hover of an operation short', () => {
    const { displayParts } = service.getQuickInfoAtPosition(
      file,
      type("sel|ect(['orders', ALL, (o) => o.open, 'id'], shop)"),
    );
    expect(ts.displayPartsToString(displayParts)).toMatch(/number\[\]/);
    expect(ts.displayPartsToString(displayParts).length).toBeLessThan(400);
  });
});

test('typescript-7 reports each mistake once, in the same place', async () => {
  const report = await runCompiler('typescript-7', ['--pretty', 'false', '-p', folder]).catch(
    ({ message }) => message,
  );
  const places = [...report.matchAll(/mistakes\.ts\((\d+),(\d+)\)/g)].map(([, line, column]) => [
    Number(line),
    Number(column),
  ]);
  expect(places).toEqual(
    MISTAKES.map(([call, underlined], index) => [index + 3, call.lastIndexOf(underlined) + 1]),
  );
});
