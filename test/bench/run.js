// npm run bench [-- part... --save]
//
// Runs the named parts, or all but `chromium`, and prints their tables. `--save` runs every part, and
// writes the tables and the chart into the docs.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ESSENTIALS, gzippedSize } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.js';
import { startIn } from './chromium-host.js';
import { compare } from './compare.js';
import { startInNode } from './node-host.js';
import { publish } from './publish.js';
import { CLOSURES, HAND, OURS, PEERS, SLICE_WAYS, TABLES } from './tables.js';
import { CORE, EXTRA, SLICE } from './workloads.js';

const hand = { label: HAND, file: 'hand-written' };
const ours = { label: OURS, file: 'specter-ts' };
const closures = { label: CLOSURES, file: 'specter-ts', conditions: ['no-codegen'] };
const everyone = [
  hand,
  ours,
  closures,
  ...Object.entries(PEERS).map(([label, file]) => ({ label, file })),
];

const sliceWays = Object.entries(SLICE_WAYS).map(([label, file]) => ({ label, file }));

const names = Object.keys(CORE);
const on = (options, contenders) => contenders.map((contender) => ({ ...contender, ...options }));

const PARTS = {
  core: () => compare(startInNode, on({ names }, everyone)),
  frozen: () => compare(startInNode, on({ names, frozen: true }, [hand, ours])),
  features: () => compare(startInNode, on({ names: Object.keys(EXTRA) }, [hand, ours, closures])),
  scale() {
    const contenders = [1, 10].flatMap((scale) =>
      [hand, ours].map(({ label, file }) => ({ label: `${label} ${scale}`, file, scale })),
    );
    return compare(
      startInNode,
      on({ names: names.filter((name) => !name.startsWith('deep')) }, contenders),
      { allocation: true },
    );
  },
  slice: () => compare(startInNode, on({ names: Object.keys(SLICE), frozen: true }, sliceWays)),
  'slice-scale'() {
    const contenders = [1, 10].flatMap((scale) =>
      sliceWays.map(({ label, file }) => ({ label: `${label} ${scale}`, file, scale })),
    );
    const names = ['set-flag', 'set-nested-field', 'write-then-set-flag'];
    return compare(startInNode, on({ names, frozen: true }, contenders));
  },
  'first-call': () =>
    JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(new URL('first-call.js', import.meta.url))]),
    ),
  size: async () => ({
    [OURS]: await gzippedSize(ESSENTIALS),
    [`${OURS}, \`no-codegen\``]: await gzippedSize(ESSENTIALS, { conditions: ['no-codegen'] }),
    "Immer's `produce`": await gzippedSize("export { produce } from 'immer';"),
  }),
  async chromium() {
    const browser = await launchChromium();
    try {
      return {
        version: browser.version(),
        times: await compare(startIn(browser), on({ names }, everyone), { launches: 1 }),
      };
    } finally {
      await browser.close();
    }
  },
};

const { values, positionals } = parseArgs({
  options: { save: { type: 'boolean' } },
  allowPositionals: true,
});
const all = Object.keys(PARTS);
const wanted = values.save
  ? all
  : positionals.length
    ? positionals
    : all.filter((part) => part !== 'chromium');
if (!wanted.every((part) => all.includes(part)))
  throw new Error(`The parts are: ${all.join(', ')}.`);

const results = {};
for (const part of wanted) {
  results[part] = await PARTS[part]();
  console.log(`\n## ${part}\n\n${await TABLES[part](results[part])}`);
}
if (values.save) await publish(results);
