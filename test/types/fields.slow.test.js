// What an editor shows for a search by fields, such as `find({ id })`.

import { describe, expect, test } from 'vitest';
import { LIBRARIES, sourceOf } from '../bench/editor/sources.js';
import { instantiationsIn, openEditor } from '../support/editor.js';

const PRELUDE = `import { NONE, beforeMatch, find, findLast, pipe, select, setval } from 'specter-ts';
declare const shop: { cart: { sku: string; qty: number; size: 'S' | 'M' }[] };
`;

describe.each(['typescript-5.5', 'typescript'])('%s', async (name) => {
  const { default: ts } = await import(name);
  const editor = openEditor(ts, 'fields');
  const { service, file, edit } = editor;

  test.each([
    ["setval(['cart', find({ | }), 'qty'], 1, shop)", ['qty', 'size', 'sku']],
    ["select(['cart', findLast({ sku: 'tea', | })], shop)", ['qty', 'size']],
    ["pipe(shop, setval(['cart', beforeMatch({ | })], NONE))", ['qty', 'size', 'sku']],
    ["select(['cart', find({ size: '|' })], shop)", ['M', 'S']],
    ["select(['cart', find({ size: 'S' }), '|'], shop)", ['qty', 'size', 'sku']],
  ])('completes the names or values in %s', (call, names) => {
    edit(PRELUDE + call.replace('|', ''));
    const cursor = PRELUDE.length + call.indexOf('|');
    const { entries } = service.getCompletionsAtPosition(file, cursor, {});
    expect(entries.map((entry) => entry.name).sort()).toEqual(names);
  });

  test.each([
    ["{ skew: 'tea' }", 'skew', 'no field with this name'],
    ['{ sku: 1 }', 'sku', "not assignable to type 'string"],
    ["{ size: 'L' }", 'size', '"S"'],
    ["{ sku: ['tea'] }", 'sku', 'use matching(...) or a predicate'],
    ['{}', '{}', 'no field to compare'],
  ])('reports one error for find(%s), on the mistake', (fields, underlined, advice) => {
    const source = `${PRELUDE}setval(['cart', find(${fields}), 'qty'], 1, shop)`;
    edit(source);
    const errors = service.getSemanticDiagnostics(file);
    expect(errors.map(({ start, length }) => source.substr(start, length))).toEqual([underlined]);
    const message = ts.flattenDiagnosticMessageText(errors[0].messageText, ' ');
    expect(message.slice(0, 200)).toContain(advice);
  });

  test('checks a file with find({ id }) with less work than the same file with predicates', () => {
    const workFor = (library) => instantiationsIn(editor, sourceOf(LIBRARIES[library]));
    expect(workFor('specter-ts, with `find({ id })`')).toBeLessThan(workFor('specter-ts'));
  });
});
