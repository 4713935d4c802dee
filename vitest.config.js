import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const BEHAVIOUR =
  'test/{core,compile/interpreter,navigators,operations,bridges,conformance,properties}/**/*.test.js';

/** The files whose properties `npm test` runs only in part. */
const PROPERTIES = [
  'test/properties/*.test.js',
  'test/bridges/**/*properties.test.js',
  'test/navigators/sequences/indexed-vals.test.js',
];

const SLOW = 'test/**/*.slow.test.js';

const project = (name, test, rest = {}) => ({ extends: true, test: { name, ...test }, ...rest });

const slowProject = (name, test, rest) =>
  project(`slow ${name}`, { ...test, env: { ...test.env, THOROUGH: 'true' } }, rest);

const onEngine = (engine, include = [BEHAVIOUR]) => ({
  include,
  setupFiles: ['test/support/engine.js'],
  env: { ENGINE: engine },
});

const ENTRY_POINTS = {
  'specter-ts': 'src/index.ts',
  'specter-ts/immer': 'src/bridges/immer/index.ts',
  'specter-ts/redux': 'src/bridges/redux/index.ts',
};

/** Instrumented functions have larger stack frames, and some tests recurse 1,000 levels deep. */
const stackForCoverage = process.argv.includes('--coverage') ? ['--stack-size=1400'] : [];

/** Runs the behaviour tests on `src`, so that they need no build. */
const onSource = (name, engine) =>
  project(
    name,
    { ...onEngine(engine), execArgv: stackForCoverage },
    {
      define: { __CODEGEN__: 'true' },
      resolve: {
        alias: Object.entries(ENTRY_POINTS).map(([entry, file]) => ({
          find: new RegExp(`^${entry}$`),
          replacement: fileURLToPath(new URL(file, import.meta.url)),
        })),
      },
    },
  );

const onImmer = (version) =>
  slowProject(
    `immer ${version}`,
    {
      ...onEngine('generated', ['test/bridges/**/*.test.js']),
      env: { ENGINE: 'generated', IMMER: version },
      server: { deps: { inline: [/toolkit|zustand|dist\/esm\/immer/] } },
    },
    { resolve: { alias: { immer: `immer-${version}` } } },
  );

export default defineConfig({
  test: {
    // By default a core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // The built package runs as users get it: Vite's transform would change how much stack it needs.
    server: { deps: { external: [/dist\/esm\/(?!immer)/] } },
    coverage: {
      provider: 'istanbul',
      include: ['src/**/*.ts'],
      reporter: ['text-summary', 'html', 'json'],
      reportsDirectory: '.cache/coverage',
      thresholds: { statements: 98, branches: 96, functions: 99, lines: 99 },
    },
    projects: [
      onSource('source', 'interpreted'),
      onSource('source generated', 'generated'),
      project('quick interpreted', onEngine('interpreted')),
      project('quick generated', onEngine('generated')),
      project('quick built', {
        include: ['test/{compile/codegen,package,types,docs}/*.test.js', 'test/*.test.js'],
        exclude: [SLOW],
      }),
      slowProject('interpreted', onEngine('interpreted', PROPERTIES)),
      slowProject('generated', onEngine('generated', PROPERTIES)),
      slowProject('eval refused', {
        ...onEngine('refused'),
        execArgv: ['--disallow-code-generation-from-strings'],
      }),
      ...['9', '10', '11.0', '11.1'].map(onImmer),
      slowProject('built', {
        globalSetup: ['test/peers/global-setup.js'],
        include: [
          SLOW,
          'test/compile/codegen/agreement.test.js',
          'test/package/api.test.js',
          'test/types/{guarantee,versions}.test.js',
        ],
      }),
      project('browser', { include: ['test/browser/*.test.js'], fileParallelism: false }),
    ],
  },
});
