import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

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
