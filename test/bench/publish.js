import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { chartOf } from './chart.js';
import { TABLES } from './tables.js';

const PAGE = 'docs/performance.md';
const PACKAGES = [
  'immer',
  'mutative',
  'partial.lenses',
  'optics-ts',
  'ramda',
  'effect',
  '@reduxjs/toolkit',
  'esbuild',
];

const versionOf = (name) =>
  JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

/** Fills each `<!-- part -->` ... `<!-- end -->` of the performance page, and draws its chart. */
export async function publish(results) {
  const sections = {
    machine: `Node ${process.versions.node} and Chromium ${results.chromium.version}, on ${availableParallelism()} shared cores (${cpus()[0].model.trim()}). Packages: ${PACKAGES.map((name) => `${name} ${versionOf(name)}`).join(', ')}.`,
  };
  for (const [part, result] of Object.entries(results)) sections[part] = await TABLES[part](result);
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- ([\w-]+) -->.*?<!-- end -->/gs,
    (_, part) => `<!-- ${part} -->\n\n${sections[part]}\n\n<!-- end -->`,
  );
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
  writeFileSync('docs/performance.svg', chartOf(results.core));
}
