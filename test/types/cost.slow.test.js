import ts from 'typescript';
import { expect, test } from 'vitest';
import { GENERIC_PATH, LIBRARIES, sourceOf } from '../bench/editor/sources.js';
import { COMPILERS, runCompiler } from '../support/commands.js';
import { instantiationsIn, openEditor } from '../support/editor.js';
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
  ['100 ordinary calls', 120_000, sourceOf(LIBRARIES['specter-ts'])],
  ['a generic Path that is passed on', 10_000, GENERIC_PATH],
  ['a path of 18 steps', 8000, LONG_PATH],
])('checking %s takes at most %i instantiations', (name, budget, source) => {
  const count = instantiationsIn(openEditor(ts, 'cost-editor'), source);
  console.log(`${name}: ${count}`);
  expect(count).toBeLessThanOrEqual(budget);
});
