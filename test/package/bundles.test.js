import { expect, test } from 'vitest';
import { ESSENTIALS, bundle, gzippedSize } from '../support/bundle.js';
import { ENTRIES } from '../support/sources.js';

const NO_CODEGEN = { conditions: ['no-codegen'] };
const EVERYTHING = ENTRIES.map((entry) => `export * from '${entry}';`).join('');
const only = (name) => `export { ${name} } from 'specter-ts';`;

const sizes = () => Promise.all([gzippedSize(ESSENTIALS), gzippedSize(ESSENTIALS, NO_CODEGEN)]);

test('the essentials are within their budgets', async () => {
  const [whole, withoutGenerator] = await sizes();
  expect(whole).toBeLessThanOrEqual(8700);
  expect(withoutGenerator).toBeLessThanOrEqual(5200);
});

test('nothing is left of what is not imported', async () => {
  expect((await bundle(only('NONE'))).length).toBeLessThan(100);
});

test.each([
  ['a navigator', /"submap"/, only('submap')],
  ['flow', /"flow"/, only('flow')],
  ['upsert', /"upsert"/, only('upsert')],
  ['findLast', /"findLast"|length - 1; /, only('findLast')],
  ['beforeMatch', /"gap",|an array or Set",/, only('beforeMatch')],
  ['the batches of flow', /mustNotReuseCopy/, only('flow')],
  ['contains', /"contains"/, only('contains')],
  ['move', /move needs/, only('move')],
  ['mergeDeep', /"mergeDeep"/, only('mergeDeep')],
  ['reconcile', /"reconcile"/, only('reconcile')],
  ['assign', /"assign"/, only('assign')],
  ['the watched walk', /"watched"/, only('move')],
  ['fieldPath', /well-formed/, only('fieldPath')],
  ['explain', /not reached/, only('explain')],
  ['locate', /"locate"/, only('locate')],
  ['convert', /"convert"/, only('convert')],
  ['the deep freeze', /Object\.freeze/, only('configure')],
  ['ts-pattern', /@ts-pattern/, only('matching')],
  ['Immer', /minified error nr/, "export { produceAt } from 'specter-ts/immer';"],
])('%s is in a bundle only when it is used', async (_, trace, source) => {
  expect(await bundle(source)).toMatch(trace);
  expect(await bundle(ESSENTIALS + only('find, walker, getIn'))).not.toMatch(trace);
});

test.each(['createPathReducer', 'createPathSelector', 'caseReducer'])(
  'a bundle of %s carries no Immer',
  async (name) => {
    const source = `export { ${name} } from 'specter-ts/redux';`;
    expect(await bundle(source, { external: ['immer'] })).not.toMatch(/["']immer["']/);
  },
);

test('the two bridges share one copy of the draft code', async () => {
  expect((await bundle(EVERYTHING)).match(/Editing a draft in place/g)).toHaveLength(1);
});

test('a bridge adds no second engine', async () => {
  expect((await bundle(EVERYTHING)).match(/new Function\(/g)).toHaveLength(1);
});

test('a no-codegen bundle has no generator, and never names Function', async () => {
  const text = await bundle(EVERYTHING, { ...NO_CODEGEN, external: ['immer', 'ts-pattern'] });
  expect(text).not.toMatch(/\bFunction\b|\beval\b/);
  expect(text).not.toContain('isDirect');
  expect(await bundle(ESSENTIALS)).toContain('isDirect');
});
