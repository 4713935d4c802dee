// React Native's engine, as a command.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformAsync } from '../peers/exports/babel.js';
import { ROOT, bundle } from './bundle.js';
import { run } from './commands.js';
import { PEER_MODULES } from './peers.js';

const FOLDERS = {
  'linux x64': 'linux64-bin',
  'darwin x64': 'osx-bin',
  'darwin arm64': 'osx-bin',
  'win32 x64': 'win64-bin',
};
const platform = `${process.platform} ${process.arch}`;
const BINARY = join(
  PEER_MODULES,
  'hermes-engine-cli',
  FOLDERS[platform] ?? '',
  process.platform === 'win32' ? 'hermes.exe' : 'hermes',
);

/** Why Hermes cannot run here, if it cannot. */
export const WITHOUT_HERMES = existsSync(BINARY)
  ? undefined
  : `hermes-engine-cli has no binary for ${platform}`;

/** What this old build lacks, and React Native has. */
const PRELUDE = `
  Object.defineProperty(Array.prototype, 'at', { value: function (index) { return this[index < 0 ? index + this.length : index]; } });
  var performance = { now: Date.now }, console = { log: print };`;

/** Bundles and compiles a program as Metro would, and gives a function that runs it and parses what it logs. */
export async function forHermes(name, source) {
  const bundled = await bundle(source, {
    format: 'iife',
    conditions: ['react-native'],
    target: 'es2020',
  });
  // The preset's default profile also compiles classes and block scope away, as this build needs.
  const { code } = await transformAsync(bundled, {
    filename: `${name}.js`,
    presets: [
      [
        '@react-native/babel-preset',
        { enableBabelRuntime: false, disableImportExportTransform: true, dev: false },
      ],
    ],
    configFile: false,
    compact: true,
  });
  const folder = join(ROOT, '.cache/hermes');
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${name}.js`);
  writeFileSync(file, PRELUDE + code);
  return async () => JSON.parse(await run(BINARY, ['-O', '-w', file]));
}
