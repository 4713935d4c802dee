// `caseReducer` in the reducer creators of Redux Toolkit 2.

import { asyncThunkCreator, buildCreateSlice } from '@reduxjs/toolkit';
import { AFTER_ELEM, setval, transform } from 'specter-ts';
import { caseReducer } from 'specter-ts/redux';
import { expectType } from './fixtures.js';

declare const initialState: { rows: readonly string[]; status: string; count: number };

const slice = buildCreateSlice({ creators: { asyncThunk: asyncThunkCreator } })({
  name: 'rows',
  initialState,
  reducers: (create) => ({
    count: create.reducer(caseReducer((by: number) => transform('count', (count) => count + by))),
    clear: create.reducer(caseReducer(() => setval('rows', []))),
    add: create.preparedReducer(
      (text: string) => ({ payload: text.trim() }),
      caseReducer((text) => setval(['rows', AFTER_ELEM], text)),
    ),
    load: create.asyncThunk((id: string) => Promise.resolve([id]), {
      pending: caseReducer((_, action) => setval('status', action.meta.arg)),
      fulfilled: caseReducer((rows) => setval('rows', rows)),
      rejected: caseReducer((_, action) => setval('status', action.error.message ?? '')),
      settled: caseReducer((_, action) => setval('status', action.meta.requestStatus)),
    }),
  }),
});

expectType(slice.actions.count(1).payload).is<number>();
expectType(slice.actions.add('a').payload).is<string>();
slice.actions.clear();
