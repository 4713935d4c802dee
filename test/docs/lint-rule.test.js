import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { importPage } from './examples.js';

const { unusedResults } = await importPage('docs/redux-and-immer.md');
const flagsIn = (body) =>
  new Linter().verify(`function recipe(draft) { ${body} }`, [unusedResults]);

test.each([
  'setval("a", 1, draft);',
  'if (draft.a) move(0, 1, draft);',
  'pipe(draft, edit);',
  'assocIn(draft, ["a"], 1);',
])("the guide's ESLint setting flags %s", (body) =>
  expect(flagsIn(body)).toMatchObject([{ message: expect.stringMatching(/return or assign/) }]),
);

test.each([
  'return setval("a", 1, draft);',
  'draft.a = move(0, 1, draft.a);',
  'setvalDraft("a", 1, draft);',
  'updateDraft(setval("a", 1), draft);',
  'stream.pipe(out);',
])('it lets %s pass', (body) => expect(flagsIn(body)).toEqual([]));
