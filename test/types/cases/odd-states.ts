import { createSlice } from '@reduxjs/toolkit';
import {
  ALL,
  MAP_VALS,
  NONE,
  assign,
  multiPath,
  multiTransform,
  select,
  setval,
  terminal,
  transform,
} from 'specter-ts';
import { caseReducer } from 'specter-ts/redux';
import { type Line, expectType, id } from './fixtures.js';

declare const doc: { head: Line; rows: Line[] };
multiTransform(['head', terminal(assign({ qty: 1 }))], doc);
multiTransform(
  multiPath(['rows', ALL, terminal(assign({ qty: 1 }))], ['head', terminal(setval('qty', 2))]),
  doc,
);
// @ts-expect-error not a number
multiTransform(['head', terminal(assign({ qty: id }))], doc);

// A draft's type has lost `readonly` and more, so the state's own type is used.
const initialState: { el: HTMLElement | null; files: File[] } = { el: null, files: [] };
createSlice({
  name: 'view',
  initialState,
  reducers: {
    attach: caseReducer((el: HTMLElement) => setval('el', el)),
    choose: caseReducer((files: File[]) => setval('files', files)),
    // @ts-expect-error not an element
    wrong: caseReducer((el: string) => setval('el', el)),
  },
});

declare const attributes: { id: number; [key: `data-${string}`]: string };
declare const sparse: { size: number; [index: number]: string };
expectType(select('data-x', attributes)).is<(string | undefined)[]>();
expectType(select('id', attributes)).is<number[]>();
expectType(select(1, sparse)).is<(string | undefined)[]>();
setval('data-x', NONE, attributes);
// @ts-expect-error a required key
setval('id', NONE, attributes);

class HttpError extends Error {
  status = 500;
}
declare const page: {
  url: URL;
  error: HttpError;
  el: HTMLElement;
  file: File;
  plain: { name: string; message: string; stack?: string };
};
expectType(select(['error', 'status'], page)).is<number[]>();
expectType(select(['url', 'hash'], page)).is<string[]>();
setval(['plain', 'message'], id, page);
// @ts-expect-error a built-in
setval(['error', 'status'], 404, page);
// @ts-expect-error a built-in
setval(['el', 'title'], id, page);
// @ts-expect-error a built-in
setval(['file', 'name'], id, page);
// @ts-expect-error a built-in
transform('url', assign({ hash: id }), page);
// @ts-expect-error a built-in
select(['error', MAP_VALS], page);
