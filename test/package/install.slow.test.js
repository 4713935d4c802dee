import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMPILERS, run, runCompiler, runModule } from '../support/commands.js';
import { packInTemporaryFolder } from '../support/installed.js';
import { PEERS_FOLDER } from '../support/peers.js';
import { read } from '../support/sources.js';
import { definitionsIn } from '../support/tsserver.js';

let packed;
let app;

beforeAll(async () => {
  packed = await packInTemporaryFolder();
  app = await packed.appWith('app', packed.tarball);
});

afterAll(() => packed.remove());

const LOADERS = {
  import: 'const load = (name) => import(name);',
  require: "const load = (await import('node:module')).createRequire(process.cwd() + '/');",
};

/** Runs the headline example until it is hot, and prints the result and who answered. */
const HOT_RUN = `
  const { setval, MAP_VALS, ALL, NONE } = await load('specter-ts');
  const data = { a: ['one'], b: ['four', 'five'], c: Array(1000).fill('six') };
  let result, isGenerated;
  class Spy extends Set { has(item) { if (item === 'five') isGenerated = new Error().stack.includes('eval at evaluate'); return super.has(item); } }
  for (let call = 0; call < 200; call++) result = setval([MAP_VALS, ALL, new Spy(['five'])], NONE, data);
  console.log(JSON.stringify({ result: setval('c', NONE, result), isShared: result.a === data.a, isGenerated }));`;

const expected = (isGenerated) => ({
  result: { a: ['one'], b: ['four'] },
  isShared: true,
  isGenerated,
});

test.each(Object.keys(LOADERS))(
  'by %s, the installed package runs as generated code once hot',
  async (way) => {
    expect(JSON.parse(await runModule(LOADERS[way] + HOT_RUN, { cwd: app }))).toEqual(
      expected(true),
    );
  },
);

test.each([
  '--disallow-code-generation-from-strings',
  ...['no-codegen', 'workerd', 'edge-light', 'react-native'].map((name) => `--conditions=${name}`),
])('under %s it runs in the interpreter', async (flag) => {
  for (const loader of Object.values(LOADERS)) {
    expect(JSON.parse(await runModule(loader + HOT_RUN, { cwd: app, flags: [flag] }))).toEqual(
      expected(false),
    );
  }
});

test.each(Object.keys(LOADERS))('by %s, the bridges load and nothing else does', async (way) => {
  const source = `${LOADERS[way]}
    const [{ setval }, { withPatches }, { caseReducer }] = await Promise.all(['', '/immer', '/redux'].map((entry) => load('specter-ts' + entry)));
    const closed = await (async () => load('specter-ts/dist/esm/index.js'))().catch((error) => error.code);
    console.log(JSON.stringify([withPatches(setval('a', 1), {})[1], caseReducer((n) => setval('a', n))({}, { payload: 2 }), closed]));`;
  expect(JSON.parse(await runModule(source, { cwd: app }))).toEqual([
    [{ op: 'add', path: ['a'], value: 1 }],
    { a: 2 },
    'ERR_PACKAGE_PATH_NOT_EXPORTED',
  ]);
});

test('the ESM and the CommonJS copy agree', async () => {
  const source = `${LOADERS.require}
    const [esm, cjs] = [await import('specter-ts'), load('specter-ts')];
    cjs.configure({ codegen: 'eager' });
    const hot = (call) => call();
    const leaves = cjs.recursivePath((self) => esm.ifPath(Array.isArray, [cjs.ALL, self], cjs.STAY));
    const results = [
      esm.select !== cjs.select,
      hot(() => esm.setval([leaves, cjs.predEq(1)], cjs.NONE, [1, [1, 2]])),
      hot(() => cjs.select([esm.VAL, esm.find(Boolean)], [0, 3])),
      esm.fold(cjs.ALL, (_, n) => cjs.reduced(n), 0, [4, 5]),
      new cjs.PathError('NO_MATCH', '') instanceof esm.PathError,
    ];
    const isGenerated = () => esm.transform('a', () => new Error().stack.includes('eval at evaluate'), {}).a;
    results.push(isGenerated());
    cjs.configure({ codegen: false });
    results.push(isGenerated());
    console.log(JSON.stringify(results));`;
  expect(JSON.parse(await runModule(source, { cwd: app }))).toEqual([
    true,
    [[2]],
    [[[0, 3], 3]],
    4,
    true,
    true,
    false,
  ]);
});

test.each(COMPILERS)(
  'with %s, both formats have declarations, which an app can re-export',
  async (compiler) => {
    const source = `
    import { ALL, NONE, PREWALK, type Path, assign, contains, find, locate, path, pathOf, select, selectFirst, setval, srange, transform, view } from 'specter-ts';
    export { withPatches } from 'specter-ts/immer';
    export { caseReducer } from 'specter-ts/redux';
    export const ids: number[] = select([ALL, (row) => row.id > 0, 'id'], [{ id: 1 }]);
    export const loose = path('rows', ALL);
    export const rooted = pathOf<{ id: number }[]>()(find((row) => row.id > 0));
    export const remove = setval(rooted, NONE);
    export const idsOf = <T extends { id: string }>(rows: T[]) => select([ALL, 'id'], rows);
    export const valueOf = <T, K extends keyof T>(row: T, key: K) => selectFirst(key, row);
    export const same = <T,>(rows: T[]) => transform(ALL, (row) => row, rows);
    export const patch = <T extends { n: number }>(changes: Partial<T>) => assign<T>(changes);
    export const where = <State, const Steps>(steps: Path<State, Steps>, state: State) => locate<State, Steps>(steps, state);
    const root = pathOf<{ pair: [1, 2]; tags?: string[] }>();
    export const marked = [root('pair', srange(0, 1), find((n) => n)), root('tags', contains('a'), view((is) => is)), root(PREWALK, view((each: unknown) => each))];`;
    for (const file of ['app.mts', 'app.cts']) writeFileSync(join(app, file), source);
    const options =
      '--strict --declaration --outDir out --module nodenext --target es2022 app.mts app.cts';
    await expect(runCompiler(compiler, options.split(' '), app)).resolves.toBe('');
  },
);

test.each(COMPILERS)(
  'with %s, caseReducer fits every slot of Redux Toolkit 1.9',
  async (compiler) => {
    const old = await packed.appWith(compiler, packed.tarball, '@reduxjs/toolkit@1.9.7');
    for (const file of ['fixtures.ts', 'slots.ts'])
      writeFileSync(join(old, file), read(`test/types/cases/${file}`));
    const options = '--strict --noEmit --skipLibCheck --module preserve --target es2022 slots.ts';
    await expect(runCompiler(compiler, options.split(' '), old)).resolves.toBe('');
  },
);

/** A place in the installed package, as its file and the text of its line. */
const sourceAt = (file, line) => [
  file.split('/node_modules/specter-ts/')[1],
  readFileSync(file, 'utf8').split('\n')[line - 1],
];

test.each(['mts', 'cts'])(
  'from a .%s file, go-to-definition reaches the source',
  async (extension) => {
    const file = join(app, `editor/app.${extension}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      join(app, 'editor/tsconfig.json'),
      '{ "compilerOptions": { "module": "nodenext" } }',
    );
    writeFileSync(
      file,
      `import { MAP_VALS } from 'specter-ts';
import { withPatches } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';`,
    );
    const found = await definitionsIn(
      file,
      [1, 2, 3].map((line) => ({ line, offset: 12 })),
    );
    expect(found.map(({ file, start }) => sourceAt(file, start.line))).toEqual([
      ['src/navigators/collections/map-vals.ts', expect.stringContaining('export const MAP_VALS')],
      ['src/bridges/immer/with-patches.ts', expect.stringContaining('export function withPatches')],
      ['src/bridges/redux/case-reducer.ts', expect.stringContaining('export function caseReducer')],
    ]);
  },
);

test.each(
  Object.keys(LOADERS).flatMap((way) => ['default', 'no-codegen'].map((build) => [way, build])),
)('by %s, in the %s build, a stack trace reaches the source', async (way, build) => {
  const source = `${LOADERS[way]}
      const [{ select, ALL }, { setvalDraft }] = [await load('specter-ts'), await load('specter-ts/immer')];
      for (const call of [() => select(ALL, 1), () => setvalDraft('a', 1, {})])
        try { call(); } catch ({ stack }) { console.log(stack); }`;
  const flags = ['--enable-source-maps', `--conditions=${build}`];
  const stacks = await runModule(source, { cwd: app, flags });
  const frames = Array.from(stacks.matchAll(/([^(\s]*node_modules\/specter-ts\/.*):(\d+):\d+/g));
  expect(frames.map(([, file]) => file).filter((file) => !file.includes('/src/'))).toEqual([]);
  expect(frames.map(([, file, line]) => sourceAt(file, line))).toEqual(
    expect.arrayContaining([
      ['src/navigators/collections/all.ts', expect.stringContaining("listItems(data, 'ALL')")],
      ['src/bridges/immer/draft-functions.ts', expect.stringContaining("'setvalDraft'")],
    ]),
  );
});

test('publint and Are The Types Wrong find nothing', async () => {
  const runTool = (...args) => run('npx', ['--no', '--', ...args, packed.tarball], PEERS_FOLDER);
  expect(await runTool('publint', '--strict')).toContain('All good');
  expect(await runTool('attw')).toContain('No problems found');
});

test('installing from a git URL works', { timeout: 300_000 }, async () => {
  const cwd = await packed.appWith('from-git', `git+file://${packed.repository}`);
  expect(JSON.parse(await runModule(LOADERS.import + HOT_RUN, { cwd }))).toEqual(expected(true));
});
