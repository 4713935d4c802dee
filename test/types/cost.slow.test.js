import ts from 'typescript';
import { expect, test } from 'vitest';
import { GENERIC_PATH, LIBRARIES, sourceOf } from '../bench/editor/sources.js';
import { COMPILERS, runCompiler } from '../support/commands.js';
import { instantiationsIn, openEditor, workIn } from '../support/editor.js';
import { scratchProject } from '../support/scratch.js';

const CALLS = 200;
const budgetOf = (compiler) => (compiler === 'typescript-5.5' ? 5500 : 4000);

const lines = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

// 500 fields, each of its own type, so that no call can reuse the work of another.
const state = `
  import { ALL, find, select, setval, transform } from 'specter-ts';
  ${lines(500, (n) => `interface Slice${n} { rows: { id${n}: number; detail: { count${n}: number; note?: string } }[] }`)}
  declare const state: { ${lines(500, (n) => `field${n}: Slice${n};`)} };`;

const calls = [
  (n) =>
    `select(['field${n}', 'rows', ALL, (row) => row.id${n} > 0, 'detail', 'count${n}'], state);`,
  (n) =>
    `transform(['field${n}', 'rows', ALL, (row) => row.id${n} > 0, 'detail', 'count${n}'], (count) => count + 1, state);`,
  (n) =>
    `setval(['field${n}', 'rows', find((row) => row.id${n} > 0), 'detail', 'count${n}', (count) => count > 0], 1, state);`,
];

async function instantiations(compiler, source) {
  const report = await runCompiler(compiler, [
    '--extendedDiagnostics',
    '-p',
    scratchProject('cost', { 'calls.ts': source }),
  ]);
  return Number(/Instantiations:\s+(\d+)/.exec(report)[1]);
}

test.each(COMPILERS)(
  'on %s, a six-step call into 500 fields stays within its budget',
  async (compiler) => {
    const base = await instantiations(compiler, state);
    const costs = [];
    for (const call of calls)
      costs.push(
        Math.round(((await instantiations(compiler, state + lines(CALLS, call))) - base) / CALLS),
      );
    console.log(
      `${compiler}: instantiations per select, transform and setval with find: ${costs.join(', ')}`,
    );
    expect(Math.max(...costs)).toBeLessThanOrEqual(budgetOf(compiler));
  },
);

const LONG_PATH = `
  import { select } from 'specter-ts';
  interface Link { next: Link; id: number }
  declare const link: Link;
  select([${"'next', ".repeat(16)}(each) => each.id > 0, 'id'], link);`;

test.each([
  ['100 ordinary calls', 105_500, sourceOf(LIBRARIES['specter-ts'])],
  ['a generic Path that is passed on', 10_000, GENERIC_PATH],
  ['a path of 18 steps', 8000, LONG_PATH],
])('checking %s takes at most %i instantiations', (name, budget, source) => {
  const count = instantiationsIn(openEditor(ts, 'cost-editor'), source);
  console.log(`${name}: ${count}`);
  expect(count).toBeLessThanOrEqual(budget);
});

const IMPORTS = `import { ALL, DEFINED, MAP_KEYS, MAP_VALS, NONE, type Path, type Replacement, type Transformer, find, move, select, setval, transform } from 'specter-ts';
  import { setvalDraft } from 'specter-ts/immer';`;

const ORDINARY_CALL = `
  declare const shop: { orders: { id: number; open: boolean }[] };
  transform(['orders', find((order) => order.id === 1), 'open'], (open) => !open, shop);`;

// Each key has a type of its own, so that no two keys share a place.
const WIDE = `
  interface Style { ${lines(1000, (n) => `key${n}?: 'value${n}' | number;`)} }
  declare const style: Style;
  declare const key: keyof Style;`;

const inGeneric = (call) => `
  <Doc extends { n?: Record<string, number>; a: { b: { c: number[] } } }>(state: { doc: Doc }, key: string) => ${call};`;

const passingOn = (call) => `
  <State extends object, const Steps>(
    path: Path<State, Steps>, value: Replacement<State, Steps>, fn: Transformer<State, Steps>, state: State,
  ) => ${call};`;

const MOST_TIMES_AN_ORDINARY_CALL = 20;

// Types are counted too, because comparing two types can create many without instantiating any.
test.each([
  [
    'a write below a type parameter',
    0,
    inGeneric("setval(['doc', 'n', DEFINED, key], NONE, state)"),
  ],
  [
    'a long path below a type parameter',
    0,
    inGeneric("select(['doc', 'a', 'b', 'c', ALL], state)"),
  ],
  ['a typo below a type parameter', 1, inGeneric("setval(['doc', 'a', 'b', 'x', 0], 1, state)")],
  [
    'a wrong move below a type parameter',
    1,
    inGeneric("move(['doc', 'a', 'b', 'c', 0], ['doc', 'a', 'b', 'x'], state)"),
  ],
  ['passing a Path on to setval', 0, passingOn('setval(path, value, state)')],
  ['passing a Path on to setvalDraft', 0, passingOn('setvalDraft(path, value, state)')],
  ['passing a Path on to transform', 0, passingOn('transform(path, fn, state)')],
  ['reading the values of 1,000 optional keys', 0, `${WIDE} select(MAP_VALS, style);`],
  [
    'removing the values of 1,000 optional keys',
    0,
    `${WIDE} transform(MAP_VALS, () => NONE, style);`,
  ],
  [
    'filtering the values of 1,000 optional keys',
    0,
    `${WIDE} setval([MAP_VALS, (value) => value === 0], NONE, style);`,
  ],
  ['reading 1,000 optional keys', 0, `${WIDE} select(MAP_KEYS, style);`],
  ['removing any one of 1,000 optional keys', 0, `${WIDE} setval(key, NONE, style);`],
])('%s takes at most 20 times the work of an ordinary call', (name, errors, source) => {
  const editor = openEditor(ts, 'cost-editor');
  const ordinary = workIn(editor, IMPORTS + ORDINARY_CALL);
  const work = workIn(editor, IMPORTS + source);
  console.log(`${name}: ${work.instantiations} instantiations, ${work.types} types`);
  expect([ordinary.errors, work.errors]).toEqual([0, errors]);
  expect(work.instantiations / ordinary.instantiations).toBeLessThanOrEqual(
    MOST_TIMES_AN_ORDINARY_CALL,
  );
  expect(work.types / ordinary.types).toBeLessThanOrEqual(MOST_TIMES_AN_ORDINARY_CALL);
});
