// npm run bench [-- part... --save]
//
// Runs the named parts, or all, and prints their tables. `--save` also writes them into the docs.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ESSENTIALS, gzippedSize } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.js';
import { ENGINES, compareApps } from './app/compare.js';
import { batchWorkloads } from './batches.js';
import { startIn } from './chromium-host.js';
import { compare } from './compare.js';
import named from './contenders/named.js';
import { compareEditors } from './editor/compare.js';
import { largeDraftWorkloads } from './large-drafts.js';
import { startInNode } from './node-host.js';
import { publish } from './publish.js';
import { storingWorkloads } from './storing.js';
import { BATCH_SIZES, WALK, HAND, OURS, PEERS, ROW_COUNTS, SLICE_WAYS, TABLES } from './tables.js';
import { CORE, EXTRA, IDS, POLLED, SLICE } from './workloads.js';

const hand = { label: HAND, file: 'hand-written' };
const ours = { label: OURS, file: 'specter-ts' };
const walk = { label: WALK, file: 'specter-ts', conditions: ['no-codegen'] };
const everyone = [
  hand,
  ours,
  walk,
  ...Object.entries(PEERS).map(([label, file]) => ({ label, file })),
];

const sliceWays = Object.entries(SLICE_WAYS).map(([label, file]) => ({ label, file }));

const names = Object.keys(CORE);
const on = (options, contenders) => contenders.map((contender) => ({ ...contender, ...options }));

const PARTS = {
  async app() {
    const byEngine = {};
    for (const engine of Object.keys(ENGINES)) byEngine[engine] = await compareApps(engine);
    return byEngine;
  },
  core: () => compare(startInNode, on({ names }, everyone)),
  frozen: () => compare(startInNode, on({ names, frozen: true }, [hand, ours])),
  named: () =>
    compare(
      startInNode,
      on({ names: Object.keys(named) }, [walk, { ...walk, label: 'named', file: 'named' }]),
    ),
  features: () => compare(startInNode, on({ names: Object.keys(EXTRA) }, [hand, ours, walk])),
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
  async ids() {
    const byCount = {};
    for (const scale of [1, 2, 3, 5, 10, 20, 30, 40, 100, 1000])
      byCount[scale] = await compare(
        startInNode,
        on({ names: Object.keys(IDS), scale, warmMs: 50 }, [hand, ours]),
      );
    return byCount;
  },
  slice: () => compare(startInNode, on({ names: Object.keys(SLICE), frozen: true }, sliceWays)),
  storing() {
    const contenders = [1, 10].flatMap((scale) =>
      ['recipes', 'best', 'bridges'].map((way) => ({
        label: `${way} ${scale}`,
        file: `storing-${way}`,
        scale,
      })),
    );
    const options = { frozen: true, warmMs: 10, roundMs: 3, samples: [0] };
    return compare(
      startInNode,
      on({ names: Object.keys(storingWorkloads(true)), ...options }, contenders),
      { launches: 1 },
    );
  },
  'large-drafts'() {
    const contenders = ROW_COUNTS.flatMap((scale) =>
      ['recipes', 'drafts', 'reducers'].map((way) => ({
        label: `${way} ${scale}`,
        file: `large-${way}`,
        scale,
      })),
    );
    const options = {
      names: Object.keys(largeDraftWorkloads('recipe')),
      frozen: true,
      samples: [0],
    };
    return compare(startInNode, on(options, contenders));
  },
  batches() {
    const contenders = BATCH_SIZES.flatMap((scale) =>
      ['recipes', 'pipe', 'drafts', 'reducers'].map((way) => ({
        label: `${way} ${scale}`,
        file: `batch-${way}`,
        scale,
      })),
    );
    const options = { names: Object.keys(batchWorkloads('recipe')), frozen: true, samples: [0] };
    return compare(startInNode, on(options, contenders));
  },
  reconcile() {
    const contenders = [1, 10].flatMap((scale) =>
      ['tanstack', 'reconcile', 'reconcile-by-key'].map((file) => ({
        label: `${file} ${scale}`,
        file,
        scale,
      })),
    );
    return compare(startInNode, on({ names: Object.keys(POLLED) }, contenders));
  },
  editor: compareEditors,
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
const wanted = positionals.length ? positionals : all;
if (!wanted.every((part) => all.includes(part)))
  throw new Error(`The parts are: ${all.join(', ')}.`);

const results = {};
for (const part of wanted) {
  results[part] = await PARTS[part]();
  console.log(`\n## ${part}\n\n${await TABLES[part](results[part])}`);
}
if (values.save) await publish(results);
