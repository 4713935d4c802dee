// The installed package, with every Immer that it supports, loaded every way that an app loads it.

import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { run } from '../support/commands.js';
import { packInTemporaryFolder } from '../support/installed.js';
import { PEER_MODULES } from '../support/peers.js';
import { read } from '../support/sources.js';

const versionOf = (name) => JSON.parse(read(`node_modules/${name}/package.json`)).version;

const IMMERS = ['immer-9', 'immer-10', 'immer-11.0', 'immer-11.1', 'immer'].map(versionOf);
const TOOLKITS = { 'toolkit-1': '1.9.7', '@reduxjs/toolkit': versionOf('@reduxjs/toolkit') };

const LOADERS = {
  cjs: (name, source) => `const ${name} = require('${source}');`,
  mjs: (name, source) => `import * as ${name} from '${source}';`,
};

/** From inside a toolkit's folder, `immer` is its copy. Even by `require`, it may use the ESM build. */
const ENABLERS = {
  'enable.cjs': "require('immer').enableMapSet();",
  'enable.mjs': "import { enableMapSet } from 'immer'; enableMapSet();",
};

async function writePrograms(app) {
  const scenarios = join(ROOT, 'test/package/matrix/scenarios.js');
  await build({
    entryPoints: [scenarios],
    bundle: true,
    format: 'cjs',
    outfile: join(app, 'scenarios.cjs'),
  });
  const enablers = Object.keys(TOOLKITS).flatMap((name) =>
    Object.entries(ENABLERS).map(([file, source]) => {
      writeFileSync(join(app, 'node_modules', name, file), source);
      return `./node_modules/${name}/${file}`;
    }),
  );
  for (const [extension, load] of Object.entries(LOADERS)) {
    const toolkits = Object.keys(TOOLKITS).map(
      (name, index) => `${load(`toolkit${index}`, name)} toolkits['${name}'] = toolkit${index};`,
    );
    const program = `const toolkits = {};
      ${enablers.map((file, index) => load(`enabler${index}`, file)).join('\n')}
      ${toolkits.join('\n')}
      ${load('main', 'specter-ts')} ${load('immer', 'specter-ts/immer')} ${load('redux', 'specter-ts/redux')}
      ${load('ownImmer', 'immer')} ${load('scenarios', './scenarios.cjs')}
      console.log(JSON.stringify(scenarios.runScenarios({ main, immer, redux, ownImmer, toolkits })));`;
    writeFileSync(join(app, `program.${extension}`), program);
  }
}

async function bundled(app, extension, mode) {
  const outfile = join(app, `${extension}-${mode}.js`);
  const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
  await build({
    entryPoints: [join(app, `program.${extension}`)],
    bundle: true,
    minify: true,
    ignoreAnnotations: true,
    define,
    outfile,
  });
  return outfile;
}

const WAYS = {
  'by require': (app) => join(app, 'program.cjs'),
  'bundled from require': (app, mode) => bundled(app, 'cjs', mode),
  'bundled from import': (app, mode) => bundled(app, 'mjs', mode),
};

let packed;
beforeAll(async () => void (packed = await packInTemporaryFolder()));
afterAll(() => packed.remove());

describe.each(IMMERS)('an app on Immer %s', (version) => {
  let app;
  beforeAll(async () => {
    const toolkits = Object.entries(TOOLKITS).map(
      ([name, wanted]) => `${name}@npm:@reduxjs/toolkit@${wanted}`,
    );
    app = await packed.appWith(version, `immer@${version}`, ...toolkits, packed.tarball);
    await writePrograms(app);
  });

  const cells = Object.keys(WAYS).flatMap((way) =>
    ['development', 'production'].map((mode) => [way, mode]),
  );

  test.each(cells)(
    '%s, in %s: every bridge function does what a plain recipe does',
    async (way, mode) => {
      const output = await run(process.execPath, [await WAYS[way](app, mode)], app, {
        NODE_ENV: mode,
      });
      const { count, faults } = JSON.parse(output);
      expect(faults.slice(0, 5)).toEqual([]);
      expect(count).toBeGreaterThan(1000);
    },
  );

  test.runIf(version === IMMERS.at(-1))(
    'under Jest, data of another realm is plain data',
    async () => {
      cpSync(join(ROOT, 'test/package/matrix/realm.jest.cjs'), join(app, 'realm.test.js'));
      const jest = [join(PEER_MODULES, 'jest/bin/jest.js'), '--json', '--forceExit'];
      expect(JSON.parse(await run(process.execPath, jest, app))).toMatchObject({
        numPassedTests: 2,
        success: true,
      });
    },
  );
});
