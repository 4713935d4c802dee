import { expect, test } from 'vitest';
import { COMPILERS, runCompiler } from '../support/commands.js';
import { compilersOf } from '../support/effort.js';

const configs = [
  'cases/tsconfig.json',
  'cases/tsconfig.loose.json',
  'cases/tsconfig.indexed.json',
  'cases/tsconfig.isolated.json',
  'cases/tsconfig.nonstrict.json',
  'packages/tsconfig.json',
];

test.each(
  compilersOf(COMPILERS).flatMap((compiler) => configs.map((config) => [compiler, config])),
)('the cases hold on %s with %s', { timeout: 300_000 }, async (compiler, config) => {
  await expect(runCompiler(compiler, ['-p', `test/types/${config}`])).resolves.toBe('');
});
