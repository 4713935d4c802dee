import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

const require = createRequire(import.meta.url);

/** A new copy of the built package, with an empty cache. `rewrite` may change its source first. */
export function freshLibrary(rewrite = (source) => source) {
  const source = rewrite(readFileSync(require.resolve('specter-ts'), 'utf8'));
  const library = {};
  compileFunction(source, ['exports', 'require'])(library, require);
  return library;
}
