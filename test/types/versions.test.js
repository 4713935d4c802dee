import { expect, test } from 'vitest';
import { COMPILERS, runCompiler } from '../support/commands.js';
import { compilersOf } from '../support/effort.js';

const configs = [
  'tsconfig.json',
  'tsconfig.loose.json',
  'tsconfig.indexed.json',
  'tsconfig.isolated.json',
  'tsconfig.nonstrict.json',
];

test.each(
  compilersOf(COMPILERS).flatMap((compiler) => configs.map((config) => [compiler, config])),
)('the cases hold on %s with %s', { timeout: 300_000 }, async (compiler, config) => {
  await expect(runCompiler(compiler, ['-p', `test/types/cases/${config}`])).resolves.toBe('');
});
