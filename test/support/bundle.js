import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Bundles and minifies source that imports the built package, as an app's build would. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });
  return outputFiles[0].text;
}

export const ESSENTIALS =
  "export { select, transform, setval, ALL, MAP_VALS, NONE } from 'specter-ts';";

export const gzippedSize = async (...args) => gzipSync(await bundle(...args)).length;
