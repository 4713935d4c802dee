// The second package, `test/peers`, which holds what only the slow tests and the benchmark need.

import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PEERS_FOLDER = fileURLToPath(new URL('../peers', import.meta.url));
export const PEER_MODULES = join(PEERS_FOLDER, 'node_modules');

const readPeerFile = (name) => readFileSync(join(PEERS_FOLDER, name), 'utf8');

export const PEER_NAMES = Object.keys(JSON.parse(readPeerFile('package.json')).dependencies);

/** Installs the package, unless it was last installed from the same manifest and lock file. */
export function installPeers() {
  const stamp = join(PEER_MODULES, '.installed-from');
  const hash = createHash('sha256')
    .update(readPeerFile('package.json'))
    .update(readPeerFile('package-lock.json'))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  console.log('Installing the packages of test/peers.');
  execSync('npm ci --no-audit --no-fund', { cwd: PEERS_FOLDER, stdio: 'inherit' });
  writeFileSync(stamp, hash);
}

/**
 * Lets the files of a scratch folder import the peers by name. The folder cannot be inside
 * `test/peers`, because the `package.json` there would stop `specter-ts` from resolving to this checkout.
 */
export function linkPeersInto(folder) {
  symlinkSync(PEER_MODULES, join(folder, 'node_modules'), 'junction');
}
