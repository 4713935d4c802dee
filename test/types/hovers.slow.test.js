// The descriptions and hovers that an editor shows for the library's functions.

import * as main from 'specter-ts';
import * as immer from 'specter-ts/immer';
import * as redux from 'specter-ts/redux';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';

const ENTRIES = { 'specter-ts': main, 'specter-ts/immer': immer, 'specter-ts/redux': redux };

const { service, file, edit } = openEditor(ts, 'hovers');

const isClass = (value) => value.prototype instanceof Error;

test.each(Object.keys(ENTRIES))('signature help describes every overload in %s', (entry) => {
  const calls = Object.entries(ENTRIES[entry])
    .filter(([, value]) => typeof value === 'function')
    .map(([name, value]) => `${isClass(value) ? 'new ' : ''}library.${name}(`);
  const source = `import * as library from '${entry}'; ${calls.join('); ')});`;
  edit(source);
  const lacksDescription = (call) =>
    service
      .getSignatureHelpItems(file, source.indexOf(call) + call.length, {})
      .items.some(({ documentation }) => documentation.length === 0);
  expect(calls).not.toEqual([]);
  expect(calls.filter(lacksDescription)).toEqual([]);
});

/** The hover at the `|` in `use`, on one line. */
function hoverOfCaseReducer(use) {
  const source = `
    import { createSlice } from '@reduxjs/toolkit';
    import { setval } from 'specter-ts';
    import { caseReducer } from 'specter-ts/redux';
    interface Cart { count: number; lines: readonly string[] }
    declare const initialState: Cart;
    ${use}`;
  edit(source.replace('|', ''));
  const { displayParts } = service.getQuickInfoAtPosition(file, source.indexOf('|'));
  return ts.displayPartsToString(displayParts).replace(/\s+/g, ' ');
}

test('the hover of caseReducer in a slice shows a plain action and the state', () => {
  const hover = hoverOfCaseReducer(`createSlice({
    name: 'cart',
    initialState,
    reducers: { set: case|Reducer((count: number) => setval('count', count)) },
  })`);
  expect(hover).toContain(
    '(payload: number, action: { payload: number; type: string; }) => Updater<',
  );
  expect(hover).toMatch(/=> (NoInfer<)?Cart>? import caseReducer$/);
  expect(hover.length).toBeLessThan(400);
});

test('the hover of caseReducer without a call shows no conditional type', () => {
  const hover = hoverOfCaseReducer('case|Reducer');
  expect(hover).not.toContain('?');
  expect(hover.length).toBeLessThan(400);
});
