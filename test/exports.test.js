// Fails when an export lacks a test, a type test, a place in the random paths, or its docs.

import { expect, test } from 'vitest';
import * as immer from 'specter-ts/immer';
import * as redux from 'specter-ts/redux';
import * as main from 'specter-ts';
import { STEPS } from './support/arbitraries.js';
import { filesIn, read } from './support/sources.js';
import { namesUsed } from './support/uses.js';

const names = Object.keys({ ...main, ...immer, ...redux });

/** Each navigator, with the file that it is in. */
const homes = new Map(
  [...read('src/index.ts').matchAll(/export \{([^}]*)\} from '\.\/navigators\/(.*)\.js'/g)].flatMap(
    ([, list, file]) =>
      list
        .match(/\w+/g)
        .filter((name) => name in main)
        .map((name) => [name, file]),
  ),
);

const navigators = [...homes.keys()].filter((name) => name !== 'defineContainer');

const source = filesIn('src', /\.ts$/).map(read).join('\n');
const commentOf = (name) =>
  new RegExp(`(/\\*\\*(?:(?!\\*/)[^])*)\\*/\\nexport (?:function|const|class) ${name}\\b`).exec(
    source,
  )?.[1] ?? '';

function unusedIn(files, wanted, inTests = true) {
  const used = new Set(files.flatMap((file) => [...namesUsed(file, read(file), { inTests })]));
  return wanted.filter((name) => !used.has(name));
}

test("only the use of the library's own name in a test counts as one", () => {
  const text = `
    import { ALL, END, at, find, must, path, view } from 'specter-ts';
    const used = () => must('a');
    const unused = () => view(String);
    // ALL
    test('END', (path) => [[1].at(0), { find: 1 }, \`END\`, path, used()]);`;
  expect([...namesUsed('probe.js', text, { inTests: true })]).toEqual(['must']);
});

test('every navigator is tested in the file named after its own', () => {
  const untested = [...homes].flatMap(([name, file]) =>
    unusedIn([`test/navigators/${file}.test.js`], [name]),
  );
  expect(untested).toEqual([]);
});

test('every other export has a test', () => {
  const files = filesIn('test', /^test\/(core|compile|operations|bridges)\/.*\.test\.js$/);
  expect(
    unusedIn(
      files,
      names.filter((name) => !homes.has(name)),
    ),
  ).toEqual([]);
});

test('every navigator is drawn by the properties, and has a type test', () => {
  expect(navigators.length).toBeGreaterThan(70);
  expect(navigators.filter((name) => !(name in STEPS))).toEqual([]);
  expect(unusedIn(filesIn('test/types/cases', /\.ts$/), navigators, false)).toEqual([]);
});

test('every navigator is in the folder of its group in the reference', () => {
  const misplaced = [...homes].filter(([name, file]) => {
    const group = /@group (.*)/.exec(commentOf(name))[1];
    return !file.startsWith(`${group.toLowerCase().replace(' ', '-')}/`);
  });
  expect(misplaced).toEqual([]);
});

test('every export is on the cheat sheet, and has an example', () => {
  const sheet = new Set(read('docs/cheat-sheet.md').match(/\w+/g));
  expect(names.filter((name) => !sheet.has(name))).toEqual([]);
  expect(names.filter((name) => !commentOf(name).includes('@example'))).toEqual([]);
});

test('every error code is in the rules', () => {
  const codes = read('src/core/errors.ts').match(/(?<=\| ')[A-Z_]+/g);
  expect(read('docs/rules.md').match(/(?<=^\| `)[A-Z_]+(?=`)/gm)).toEqual(codes);
});
