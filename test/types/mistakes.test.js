// TypeScript 7 has no API for an editor, so there the compiler's report is checked.

import { expect, test } from 'vitest';
import { runCompiler } from '../support/commands.js';
import { scratchProject } from '../support/scratch.js';
import { INTERNALS, MISTAKES, PRELUDE } from './mistakes.js';

const folder = scratchProject('mistakes', {
  'mistakes.ts': PRELUDE + MISTAKES.map(([call]) => `${call};`).join('\n'),
  'fixes.ts': PRELUDE + MISTAKES.map(([, , , fixed]) => `${fixed};`).join('\n'),
});

test('typescript-7 reports each mistake once, in the same words, and none of the fixes', async () => {
  const report = await runCompiler('typescript-7', ['--pretty', 'false', '-p', folder]).catch(
    ({ message }) => message,
  );
  const errors = [...report.matchAll(/(\w+)\.ts\((\d+),(\d+)\): (.*(?:\n .*)*)/g)];
  const firstLine = PRELUDE.split('\n').length;
  expect(errors.map(([, file, line]) => [file, line - firstLine])).toEqual(
    MISTAKES.map((_, index) => ['mistakes', index]),
  );
  MISTAKES.forEach(([call, underlined, message], index) => {
    const [, , , column, said] = errors[index];
    expect.soft(call.slice(column - 1).slice(0, underlined.length), call).toBe(underlined);
    expect.soft(said.replaceAll('\n', ' '), call).toMatch(message);
    expect.soft(said, call).not.toMatch(INTERNALS);
  });
});
