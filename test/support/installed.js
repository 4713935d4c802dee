// The package as users get it: packed, and installed into an app of its own.

import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ROOT } from './bundle.js';
import { run } from './commands.js';

const isSource = (name) => !['.git', '.cache', 'node_modules', 'dist', 'site'].includes(name);

const COPY_OPTIONS = { recursive: true, filter: (path) => basename(path) !== 'node_modules' };

/** Packing runs the build, so it is done on a copy: other tests are reading `dist`. */
export async function packInTemporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'specter-ts-'));
  const repository = join(folder, 'repository');
  for (const name of readdirSync(ROOT).filter(isSource))
    cpSync(join(ROOT, name), join(repository, name), COPY_OPTIONS);
  const author = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const commit = [...author.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy'];
  for (const args of [['init'], ['add', '.'], commit]) await run('git', args, repository);
  symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'), 'junction');
  const packed = await run('npm', ['pack', '--silent'], repository);

  return {
    repository,
    tarball: join(repository, packed.trim().split('\n').at(-1)),
    async appWith(name, ...dependencies) {
      const app = join(folder, name);
      mkdirSync(app);
      writeFileSync(join(app, 'package.json'), '{ "private": true }');
      const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
      await run('npm', ['install', ...quietly, ...dependencies], app);
      return app;
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
