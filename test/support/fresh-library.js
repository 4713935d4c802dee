import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A new copy of the built package, with an empty cache. */
export function freshLibrary() {
  delete require.cache[require.resolve('specter-ts')];
  return require('specter-ts');
}
