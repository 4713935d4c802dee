import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundle.js';

export const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** The files under a folder of the checkout whose paths match, leaving out installed packages. */
export const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(path, pattern);
    return pattern.test(path) ? [path] : [];
  });

export const ENTRIES = ['specter-ts', 'specter-ts/immer', 'specter-ts/redux'];
