import { defineConfig } from 'vitest/config';

const behaviour =
  'test/{core,navigators,operations,bridges,conformance,properties,engines}/**/*.test.js';

const project = (name, test, rest = {}) => ({ extends: true, test: { name, ...test }, ...rest });

const onEngine = (engine, include = behaviour) => ({
  include: [include],
  setupFiles: ['test/support/engine.js'],
  env: { ENGINE: engine },
});

const onImmer = (version) =>
  project(
    `immer ${version}`,
    {
      ...onEngine('generated', 'test/bridges/*.test.js'),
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
    projects: [
      project('walk', onEngine('walk')),
      project('generated', onEngine('generated')),
      project('eval refused', {
        ...onEngine('refused'),
        execArgv: ['--disallow-code-generation-from-strings'],
      }),
      ...['9', '10', '11.0'].map(onImmer),
      project('compiler', { include: ['test/compile/*.test.js'] }),
      project('built', { include: ['test/{package,types,docs}/*.test.js', 'test/*.test.js'] }),
      project('browser', { include: ['test/browser/*.test.js'], fileParallelism: false }),
    ],
  },
});
