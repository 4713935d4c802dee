// The whole app: each contender's source is bundled and minified, and run from cold on each engine.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, bundle } from '../../support/bundle.js';
import { launchChromium, pageRunning, serve } from '../../support/chromium.js';
import { run } from '../../support/commands.js';
import { WITHOUT_HERMES, forHermes } from '../../support/hermes.js';
import { ISOLATED } from '../chromium-host.js';
import { APP_CONTENDERS } from './contenders.js';
import { PHASES } from './phases.js';
import { SLICES, namesOf } from './state.js';

/** On a shared machine a whole launch can run at half speed, so it takes many to find the best. */
const LAUNCHES = 21;
const FOLDER = join(ROOT, '.cache/app');
export const NODE_24 = '24.21.0';

function sourceOf({ imports, sites }) {
  const handlers = Array.from({ length: SLICES }, (_, index) => sites(namesOf(index))).join('\n');
  return `${imports}
    import { runPhases } from './test/bench/app/phases.js';
    globalThis.runApp = () => runPhases([${handlers}]);`;
}

const LOGGING = '\nconsole.log(JSON.stringify(runApp()));';
const programOf = (contender) =>
  bundle(sourceOf(contender), { conditions: contender.conditions ?? [] });

/** The binary in `NODE_24`, or else the one that npm has for this platform. */
async function node24() {
  const name = `node-${process.platform}-${process.arch}`;
  const binary = process.env.NODE_24 ?? join(FOLDER, 'node_modules', name, 'bin/node');
  if (!existsSync(binary)) await run('npm', ['install', '--prefix', FOLDER, `${name}@${NODE_24}`]);
  return binary;
}

const inNode = (binary, ...flags) => ({
  async prepare(contender, label) {
    const file = join(FOLDER, `${label}.mjs`);
    writeFileSync(file, (await programOf(contender)) + LOGGING);
    return async () => JSON.parse(await run(binary, [...flags, file]));
  },
});

const inChromium = (browser) => ({
  async prepare(contender) {
    const program = await programOf(contender);
    return async () => {
      const server = await serve(pageRunning(program), ISOLATED);
      const page = await browser.newPage();
      await page.goto(server.url);
      const result = await page.evaluate(() => globalThis.runApp());
      await page.close();
      server.close();
      return result;
    };
  },
  close: () => browser.close(),
});

/** It only interprets, so a launch is slow, and much like the next. */
const inHermes = {
  launches: 3,
  prepare: (contender, label) => forHermes(label, sourceOf(contender) + LOGGING),
};

export const ENGINES = {
  'Node 20': () => inNode(process.execPath),
  'Node 24': async () => inNode(await node24()),
  'Node 24 `--jitless`': async () => inNode(await node24(), '--jitless'),
  Chromium: async () => inChromium(await launchChromium()),
  ...(WITHOUT_HERMES ? {} : { Hermes: () => inHermes }),
};

/** The best nanoseconds an action, as `{ [contender]: { [phase]: time } }`. */
export async function compareApps(engineName, labels = Object.keys(APP_CONTENDERS), launches) {
  mkdirSync(FOLDER, { recursive: true });
  const engine = await ENGINES[engineName]();
  const best = Object.fromEntries(labels.map((label) => [label, {}]));
  let expected;
  try {
    const programs = await Promise.all(
      labels.map((label) => engine.prepare(APP_CONTENDERS[label], label)),
    );
    for (let count = 0; count < (launches ?? engine.launches ?? LAUNCHES); count++) {
      for (const [index, label] of labels.entries()) {
        const { times, outcome } = await programs[index]();
        if (outcome !== (expected ??= outcome)) throw new Error(`${label} ends in another state`);
        for (const phase of PHASES)
          best[label][phase] = Math.min(best[label][phase] ?? Infinity, times[phase]);
      }
    }
  } finally {
    await engine.close?.();
  }
  return best;
}
