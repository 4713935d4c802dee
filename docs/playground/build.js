// Adds the playground, on the built package, to the site.

import { cpSync } from 'node:fs';
import { build } from 'esbuild';

const options = { bundle: true, minify: true, keepNames: true, target: 'es2022' };

const { outputFiles } = await build({
  ...options,
  entryPoints: ['docs/playground/worker.ts'],
  write: false,
});
await build({
  ...options,
  entryPoints: ['docs/playground/main.ts'],
  outfile: 'site/playground/main.js',
  define: { WORKER_SOURCE: JSON.stringify(outputFiles[0].text) },
});
for (const file of ['index.html', 'style.css'])
  cpSync(`docs/playground/${file}`, `site/playground/${file}`);
