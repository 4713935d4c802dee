// Builds ESM and CommonJS, each with and without the code generator.
//
// Each entry is one file whose top-level constants stay `const`. V8 folds those into hot code, which
// it cannot do for the imports of separate modules.

import { cpSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';

const entries = {
  index: 'src/index.ts',
  immer: 'src/bridges/immer.ts',
  redux: 'src/bridges/redux.ts',
};

/** The bridges use the main entry's operations, so that an app has one engine and one cache. */
const shareOperations = {
  name: 'share-operations',
  resolveId: (source) =>
    source.startsWith('../operations/') ? { id: './index.js', external: true } : null,
};

/** V8 does not fold a constant that is itself exported, and every step compares with this one. */
const exportCopyOfNone = {
  name: 'export-copy-of-none',
  renderChunk: (source) =>
    source.replace(/^(export \{.*)\bNONE,/m, 'const exportedNone = NONE;\n$1exportedNone as NONE,'),
};

/** Both formats have the same declarations; the folder's `type` tells the checker which they are for. */
const declareCommonJs = {
  name: 'declare-commonjs',
  writeBundle({ file }) {
    if (file !== 'dist/cjs/index.js') return;
    cpSync('dist/esm', 'dist/cjs', {
      recursive: true,
      filter: (path) => !/\.js$|no-codegen/.test(path),
    });
    writeFileSync(
      'dist/cjs/package.json',
      JSON.stringify({ type: 'commonjs', sideEffects: false }),
    );
  },
};

export default defineConfig(
  ['esm', 'cjs'].flatMap((format) =>
    [true, false].flatMap((codegen) =>
      Object.entries(entries).map(([name, input]) => ({
        input,
        external: ['immer', 'ts-pattern'],
        plugins: [shareOperations, exportCopyOfNone, declareCommonJs],
        transform: { target: 'es2022', define: { __CODEGEN__: String(codegen) } },
        output: {
          file: `dist/${format}/${codegen ? '' : 'no-codegen/'}${name}.js`,
          format,
          topLevelVar: false,
          comments: { jsdoc: false },
        },
      })),
    ),
  ),
);
