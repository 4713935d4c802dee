import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundle.js';

/**
 * Writes a TypeScript project of these files, and gives its folder. That is inside the checkout, so
 * that `specter-ts` resolves to the built package.
 */
export function scratchProject(name, files, compilerOptions = {}) {
  const folder = join(ROOT, '.cache', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const options = {
    target: 'ES2022',
    lib: ['ES2022', 'DOM'],
    module: 'NodeNext',
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const config = JSON.stringify({ compilerOptions: { ...options, ...compilerOptions } });
  for (const [file, text] of Object.entries({ ...files, 'tsconfig.json': config }))
    writeFileSync(join(folder, file), text);
  return folder;
}
