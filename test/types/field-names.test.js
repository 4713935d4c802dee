// The checker and the run time each parse a field's name. They must accept the same names, and read
// the same keys from them.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldPath, setval } from 'specter-ts';
import { outcomeOf } from '../support/arbitraries.js';
import { runCompiler } from '../support/commands.js';
import { scratchProject } from '../support/scratch.js';

const PIECES = ['a', 'b', '0', '1', '01', '-1', '1e3', '1.5', ' ', '.', '[', ']', '"', "'", '\\'];

const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }).map((all) => all.join(''));
const segment = fc.oneof(
  text,
  ...[
    ['.', ''],
    ['[', ']'],
    ['["', '"]'],
    ["['", "']"],
  ].map(([open, close]) => text.map((inner) => open + inner + close)),
);
const anyName = fc
  .tuple(fc.constantFrom('a', 'a', ''), fc.array(segment, { maxLength: 3 }))
  .map(([first, rest]) => first + rest.join(''));

/** The type that has the written value, and nothing beside the way to it. */
function typeOf(value) {
  if (value === 1) return 'number';
  if (Array.isArray(value)) return `(${typeOf(value.at(-1))})[]`;
  const [[key, child]] = Object.entries(value);
  return `{ ${JSON.stringify(key)}: ${typeOf(child)} }`;
}

test('a name compiles exactly if it runs, on the data that it makes', async () => {
  const names = [...new Set(fc.sample(anyName, { numRuns: 3000, seed: 20 }))];
  const made = names.map((name) =>
    outcomeOf(() => setval(fieldPath(name, { pad: true }), 1, null)),
  );
  const lines = names.map((name, index) => {
    const { value } = made[index];
    const step = `fieldPath(${JSON.stringify(name)})`;
    return value
      ? `setval(${step}, 1, null! as ${typeOf(value)});`
      : `// @ts-expect-error\nselect(${step}, null as unknown);`;
  });
  expect(made.filter(({ value }) => value).length).toBeGreaterThan(400);
  expect(made.filter(({ error }) => error).length).toBeGreaterThan(400);
  const source = `import { fieldPath, select, setval } from 'specter-ts';\n${lines.join('\n')}`;
  const folder = scratchProject('field-names', { 'names.ts': source });
  await expect(runCompiler('typescript-7', ['-p', folder])).resolves.toBe('');
});
