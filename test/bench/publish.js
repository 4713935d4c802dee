import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { PEER_MODULES, PEER_NAMES } from '../support/peers.js';
import { NODE_24 } from './app/compare.js';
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
  '@tanstack/react-query',
  'esbuild',
];

function versionOf(name) {
  const modules = PEER_NAMES.includes(name) ? PEER_MODULES : 'node_modules';
  return JSON.parse(readFileSync(`${modules}/${name}/package.json`, 'utf8')).version;
}

/** Fills each `<!-- part -->` ... `<!-- end -->` of the performance page, and draws its chart. */
export async function publish(results) {
  const sections = {};
  if (results.chromium) {
    const packages = PACKAGES.map((name) => `${name} ${versionOf(name)}`).join(', ');
    sections.machine = `Node ${process.versions.node}, Node ${NODE_24} and Chromium ${results.chromium.version}, on ${availableParallelism()} shared cores (${cpus()[0].model.trim()}). Packages: ${packages}.`;
  }
  for (const [part, result] of Object.entries(results)) sections[part] = await TABLES[part](result);
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- ([\w-]+) -->.*?<!-- end -->/gs,
    (old, part) =>
      part in sections ? `<!-- ${part} -->\n\n${sections[part]}\n\n<!-- end -->` : old,
  );
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
  if (results.core) writeFileSync('docs/performance.svg', chartOf(results.core));
}
