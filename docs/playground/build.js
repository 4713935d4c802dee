// Adds the playground, on the built package, to the site.

import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { gatherDeclarations } from './types/declarations.js';

const options = { bundle: true, minify: true, target: 'es2022' };

const { outputFiles } = await build({
  ...options,
  entryPoints: ['docs/playground/worker.ts'],
  // `explain` prints the names of functions.
  keepNames: true,
  write: false,
});
await build({
  ...options,
  entryPoints: ['docs/playground/main.ts', 'docs/playground/style.css'],
  outdir: 'site/playground',
  define: { WORKER_SOURCE: JSON.stringify(outputFiles[0].text) },
});
await build({
  ...options,
  entryPoints: ['docs/playground/types/worker.ts'],
  outfile: 'site/playground/types.js',
  define: { DECLARATIONS: JSON.stringify(JSON.stringify(gatherDeclarations())) },
});
cpSync('docs/playground/index.html', 'site/playground/index.html');
