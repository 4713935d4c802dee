import { posix } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { filesIn, read } from './support/sources.js';

const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });

test.each([
  ['core', '../compile/run.js', false],
  ['core', 'immer', false],
  ['core/types', '../../navigators/all.js', false],
  ['compile', '../navigators/all.js', false],
  ['navigators', '../operations/select.js', false],
  ['operations', '../navigators/all.js', false],
  ['bridges', '../index.js', false],
  ['operations', '../compile/run.js', true],
  ['bridges', 'immer', true],
])('src/%s importing %s is allowed: %s', async (folder, source, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${source}';`, {
    filePath: `src/${folder}/probe.ts`,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['no-restricted-imports']);
});

test.each([
  ['importing its symbol', "export { IMMER_STATE } from '../../core/copies.js';"],
  ['making its symbol', "export const state = Symbol.for('immer-state');"],
])("only one module of the bridges can reach Immer's private state by %s", async (_, source) => {
  const rulesBrokenIn = async (file) => {
    const [{ messages }] = await eslint.lintText(source, {
      filePath: `src/bridges/drafts/${file}`,
    });
    return [...new Set(messages.map(({ ruleId }) => ruleId))];
  };
  expect(await rulesBrokenIn('writes.ts')).toEqual(['no-restricted-syntax']);
  expect(await rulesBrokenIn('internals.ts')).toEqual([]);
});

test('no module imports itself through others, types aside', () => {
  const importsOf = (file) =>
    [...read(file).matchAll(/^import (?!type )[^;]*'(\.[^']*)\.js';/gm)].map(([, target]) =>
      posix.join(posix.dirname(file), `${target}.ts`),
    );
  // Takes away the modules that import none that is left, until only circles remain.
  let left = filesIn('src', /\.ts$/);
  for (let count; count !== left.length;) {
    count = left.length;
    left = left.filter((file, _, all) => importsOf(file).some((target) => all.includes(target)));
  }
  expect(left).toEqual([]);
});
