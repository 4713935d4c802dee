import { expect, test } from 'vitest';
import { run } from '../support/commands.js';
import { testExamples } from './test-examples.js';

testExamples({ withPeers: false });

test("the README's example command shows what stayed shared", async () => {
  const output = await run('npm', ['run', '--silent', 'example']);
  expect(output).toMatch(/^before: .*"jam".*\nafter: {2}(?!.*"jam")/);
  expect(output).toContain('shared: carts.later\ncopied: carts.today\nshared: carts.today[0]');
});
