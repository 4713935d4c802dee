// Fails when an export lacks a test, a type test, a place in the random paths, or its docs.

import { expect, test } from 'vitest';
import * as immer from '../src/bridges/immer/index.js';
import * as redux from '../src/bridges/redux/index.js';
import * as main from '../src/index.js';
import { STEPS } from './support/arbitraries.js';
import { filesIn, read } from './support/sources.js';

const names = Object.keys({ ...main, ...immer, ...redux });

const navigators = [...read('src/index.ts').matchAll(/export \{([^}]*)\} from '\.\/navigators\//g)]
  .flatMap(([, list]) => list.match(/\w+/g))
  .filter((name) => name in main && name !== 'defineContainer');

/** The wanted names that the files never use, their imports and comments aside. */
function unusedIn(files, wanted) {
  const code = files.map((file) => read(file).replace(/^import [^;]*;|\/\/.*|'[^'\n]*'/gm, ''));
  const used = new Set(code.join('\n').match(/\w+/g));
  return wanted.filter((name) => !used.has(name));
}

test('every export has a test', () => {
  expect(
    unusedIn(
      filesIn('test', /^test\/(core|compile|navigators|operations|bridges)\/.*\.test\.js$/),
      names,
    ),
  ).toEqual([]);
});

test('every navigator is drawn by the properties, and has a type test', () => {
  expect(navigators.length).toBeGreaterThan(70);
  expect(navigators.filter((name) => !(name in STEPS))).toEqual([]);
  expect(unusedIn(filesIn('test/types/cases', /\.ts$/), navigators)).toEqual([]);
});

test('every export is on the cheat sheet, and has an example; every navigator says what NONE does', () => {
  const sheet = new Set(read('docs/cheat-sheet.md').match(/\w+/g));
  expect(names.filter((name) => !sheet.has(name))).toEqual([]);
  const source = filesIn('src', /\.ts$/).map(read).join('\n');
  const commentOf = (name) =>
    new RegExp(`(/\\*\\*(?:(?!\\*/)[^])*)\\*/\\nexport (?:function|const|class) ${name}\\b`).exec(
      source,
    )?.[1] ?? '';
  expect(names.filter((name) => !commentOf(name).includes('@example'))).toEqual([]);
  expect(navigators.filter((name) => !commentOf(name).includes('`NONE`'))).toEqual([]);
});

test('every error code is in the rules', () => {
  const codes = read('src/core/errors.ts').match(/(?<=\| ')[A-Z_]+/g);
  expect(read('docs/rules.md').match(/(?<=^\| `)[A-Z_]+(?=`)/gm)).toEqual(codes);
});
