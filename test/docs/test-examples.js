import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { afterEach, expect, test, vi } from 'vitest';
import { configure } from 'specter-ts';
import { runCompiler } from '../support/commands.js';
import { expectPathError } from '../support/library.js';
import { linkPeersInto } from '../support/peers.js';
import { scratchProject } from '../support/scratch.js';
import { claimsIn, findExamples, needsPeers, programOf } from './examples.js';

/** Declares the tests of the examples that import a package of `test/peers`, or of all the others. */
export function testExamples({ withPeers }) {
  const examples = findExamples()
    .filter(([, code]) => needsPeers(code) === withPeers)
    .map(([name, code]) => [name, code, `${name.replace(/\W/g, '-')}.ts`, programOf(code)]);
  const folder = scratchProject(
    withPeers ? 'examples-with-peers' : 'examples',
    Object.fromEntries(examples.map(([, , file, program]) => [file, program])),
  );
  if (withPeers) linkPeersInto(folder);

  afterEach(() => configure({ codegen: true, freeze: false }));

  test('every example type-checks', async () => {
    await expect(runCompiler('typescript', ['-p', folder])).resolves.toBe('');
  });

  test.each(examples)('%s produces the results that it shows', async (_, code, file, program) => {
    vi.stubGlobal(
      'shows',
      vi.fn((actual, shown) => expect(actual).toStrictEqual(shown)),
    );
    vi.stubGlobal('throwsCode', vi.fn(expectPathError));
    const module = join(folder, `${file}.mjs`);
    writeFileSync(module, (await transform(program, { loader: 'ts', target: 'es2022' })).code);
    await import(module);
    expect(claimsIn(code)).toBeGreaterThan(0);
    expect(globalThis.shows.mock.calls.length + globalThis.throwsCode.mock.calls.length).toBe(
      claimsIn(code),
    );
  });
}
