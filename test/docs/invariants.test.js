import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { read } from '../support/sources.js';

const rows = [
  ...read('docs/internals/bridges.md').matchAll(
    /\| `(\S+)` +\| `(\S+\.test\.js)` +\| `(.+?)` +\|$/gm,
  ),
];

test("each of the bridges' invariants names a source file and a test that exist", () => {
  const isStale = ([, source, file, name]) =>
    !existsSync(`${ROOT}${source.endsWith('.ts') ? 'src/bridges/drafts/' : ''}${source}`) ||
    !read(file.startsWith('test/') ? file : `test/bridges/drafts/${file}`).includes(name);
  expect(rows.length).toBeGreaterThan(10);
  expect(rows.filter(isStale).map(([row]) => row)).toEqual([]);
});
