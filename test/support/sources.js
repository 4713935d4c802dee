import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundle.js';

export const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** The files under a folder of the checkout whose paths match. */
export const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => pattern.test(file));

export const ENTRIES = ['specter-ts', 'specter-ts/immer', 'specter-ts/redux'];
