import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPORTS, extract } from '../../api/extract.js';
import { ROOT } from '../support/bundle.js';
import { IS_THOROUGH } from '../support/effort.js';

test.each(Object.keys(REPORTS))(
  'the API of %s is as reported; `npm run api` records a change',
  (name) => {
    expect(extract(name)).toEqual({ isChanged: false, messages: [] });
  },
);

test.runIf(IS_THOROUGH).each([
  ['an export that is gone', 'index.d.ts', /export \{ fold \}.*/, ''],
  ['a parameter', 'operations/select.d.ts', 'data: State', 'data: State[]'],
  ['an option', 'operations/configure.d.ts', "'eager' |", ''],
  ['an error code', 'core/errors.d.ts', "'NO_MATCH'", "'NO_MATCHES'"],
  [
    'a type that is not exported',
    'core/types/results.d.ts',
    'typeof NONE : never',
    'never : never',
  ],
  ['where a navigator leads', 'navigators/collections/all.d.ts', 'ALL: Items<From>', 'ALL: From'],
])('the report notices a change in %s', (_, file, old, changed) => {
  const declarations = join(ROOT, '.cache/changed-api');
  cpSync(join(ROOT, 'dist/esm'), declarations, { recursive: true });
  const path = join(declarations, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(old, changed));
  expect(extract('specter-ts', { declarations }).isChanged).toBe(true);
});
