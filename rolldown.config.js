// Builds ESM and CommonJS, each with and without the code generator.
//
// Each entry is one file whose top-level constants stay `const`. V8 folds those into hot code, which
// it cannot do for the imports of separate modules.

import { cpSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';

/** The bridges are built together, so that what both need is one file. */
const BUILDS = [
  { index: 'src/index.ts' },
  { immer: 'src/bridges/immer/index.ts', redux: 'src/bridges/redux/index.ts' },
];

/** The bridges use the main entry's operations, so that an app has one engine and one cache. */
const shareOperations = {
  name: 'share-operations',
  resolveId: (source) =>
    source.includes('../operations/') ? { id: './index.js', external: true } : null,
};

/** Both formats have the same declarations; the folder's `type` tells the checker which they are for. */
const declareCommonJs = {
  name: 'declare-commonjs',
  writeBundle({ dir }, files) {
    if (dir !== 'dist/cjs' || !files['index.js']) return;
    cpSync('dist/esm', 'dist/cjs', {
      recursive: true,
      filter: (path) => !/\.js(\.map)?$|no-codegen/.test(path),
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
      BUILDS.map((input) => ({
        input,
        external: ['immer', 'ts-pattern'],
        plugins: [shareOperations, declareCommonJs],
        transform: { target: 'es2022', define: { __CODEGEN__: String(codegen) } },
        output: {
          dir: `dist/${format}${codegen ? '' : '/no-codegen'}`,
          chunkFileNames: 'drafts.js',
          minifyInternalExports: false,
          format,
          sourcemap: true,
          // The package has `src` itself.
          sourcemapExcludeSources: true,
          topLevelVar: false,
          comments: { jsdoc: false },
        },
      })),
    ),
  ),
);
