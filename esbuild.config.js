// Builds `dist`: ESM and CommonJS, each with and without the code generator, and their declarations.

import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const entryPoints = {
  index: 'src/index.ts',
  immer: 'src/bridges/immer.ts',
  redux: 'src/bridges/redux.ts',
};

rmSync('dist', { recursive: true, force: true });

const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
const declarations = ['--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'dist/esm'];
execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });
cpSync('dist/esm', 'dist/cjs', { recursive: true });
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

for (const format of ['esm', 'cjs']) {
  for (const codegen of [true, false]) {
    await build({
      entryPoints,
      outdir: codegen ? `dist/${format}` : `dist/${format}/no-codegen`,
      format,
      bundle: true,
      splitting: format === 'esm',
      packages: 'external',
      // For CommonJS, `node` adds the list of names that Node needs to import them from ESM.
      platform: format === 'cjs' ? 'node' : 'neutral',
      target: 'es2022',
      define: { __CODEGEN__: String(codegen) },
      // Removes the branches that `define` decides, and with them the generator.
      minifySyntax: true,
    });
  }
}
