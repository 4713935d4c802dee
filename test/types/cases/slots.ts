// `caseReducer` wherever Redux Toolkit takes a case reducer. This file also compiles on version 1.9.

import {
  type PayloadAction,
  createAction,
  createAsyncThunk,
  createReducer,
  createSlice,
  isAnyOf,
} from '@reduxjs/toolkit';
import { AFTER_ELEM, setval, transform } from 'specter-ts';
import { caseReducer } from 'specter-ts/redux';
import { expectType } from './fixtures.js';

interface State {
  rows: readonly { id: string; text: string }[];
  count: number;
  last: string;
}

declare const initialState: State;
const added = createAction<number, 'added'>('added');
const named = createAction<string, 'named'>('named');
const reset = createAction('reset');
const load = createAsyncThunk('load', (id: string) => Promise.resolve(id.length));

const slice = createSlice({
  name: 'rows',
  initialState,
  reducers: {
    add: {
      prepare: (text: string) => ({ payload: { id: 'a', text } }),
      reducer: caseReducer((row: State['rows'][number]) => setval(['rows', AFTER_ELEM], row)),
    },
    touch: {
      prepare: () => ({ payload: undefined }),
      reducer: caseReducer(() => transform('count', (count) => count + 1)),
    },
    stamp: {
      prepare: (count: number) => ({ payload: count, meta: { by: 'me' } }),
      reducer: caseReducer((_: number, action: PayloadAction<number, string, { by: string }>) =>
        setval('last', action.meta.by),
      ),
    },
  },
  extraReducers: (builder) => {
    builder
      .addCase(
        load.fulfilled,
        caseReducer((count, action) => setval('last', action.meta.arg + count.toFixed())),
      )
      .addCase(
        load.rejected,
        caseReducer((_, action) => setval('last', action.error.message ?? '')),
      )
      .addMatcher(
        isAnyOf(added, named),
        caseReducer((payload, action) => {
          expectType(payload).is<string | number>();
          return action.type === 'added'
            ? setval('count', action.payload)
            : setval('last', action.payload);
        }),
      )
      .addMatcher(
        isAnyOf(added, reset),
        caseReducer((count) => setval('count', count ?? 0)),
      )
      .addMatcher(
        isAnyOf(load.pending, load.rejected),
        caseReducer((_, action) => setval('last', action.meta.arg)),
      )
      .addMatcher(
        (action) => action.type.endsWith('/done'),
        caseReducer(() => setval('count', 0)),
      )
      .addDefaultCase(caseReducer((_, action) => setval('last', action.type)));
  },
});

expectType(slice.actions.add('text').payload).is<{ id: string; text: string }>();
expectType(slice.actions.stamp(1).meta).is<{ by: string }>();

createSlice({
  name: 'wrong',
  initialState,
  reducers: {
    set: {
      // @ts-expect-error what is prepared is no number
      prepare: (text: string) => ({ payload: text }),
      reducer: caseReducer((count: number) => setval('count', count)),
    },
  },
});

createReducer(initialState, (builder) => {
  builder.addMatcher(
    isAnyOf(added, named),
    // @ts-expect-error one of the actions holds a string
    caseReducer((count: number) => setval('count', count)),
  );
  // @ts-expect-error any action may come here
  builder.addDefaultCase(caseReducer((count: number) => setval('count', count)));
  // @ts-expect-error a misspelt key
  builder.addDefaultCase(caseReducer(() => setval('cuont', 0)));
});
