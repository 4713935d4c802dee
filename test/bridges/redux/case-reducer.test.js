import { configureStore, createAction, createReducer, createSlice } from '@reduxjs/toolkit';
import { caseReducer } from 'specter-ts/redux';
import { everythingIn } from '../../support/fingerprint.js';
import { expect, test, vi } from 'vitest';
import { BEFORE_ELEM, NONE, expectPathError, setval } from '../../support/library.js';
import { mapOf } from '../../support/collections.js';
import { doneFlags, initial, toggle } from './todos.js';

test('createSlice, extraReducers and configureStore work with the default checks on', () => {
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  const turned = createAction('turned');
  const slice = createSlice({
    name: 'list',
    initialState: initial(),
    reducers: {
      toggle: caseReducer(toggle),
      turnAndToggle(state, action) {
        state.page++;
        slice.caseReducers.toggle(state, action);
        state.todos[0].id = 7;
      },
      drop: (state, { payload }) => setval(['todos', payload], NONE)(state),
    },
    extraReducers: (builder) =>
      builder.addCase(
        turned,
        caseReducer((page, action) => setval('page', [page, action.type])),
      ),
  });
  const store = configureStore({ reducer: slice.reducer });
  const after = (action) => (store.dispatch(action), store.getState());

  const start = store.getState();
  expect(after(slice.actions.toggle('unknown'))).toBe(start);
  expect(doneFlags(after(slice.actions.toggle(2)))).toEqual([false, true]);
  expect(store.getState().todos[0]).toBe(start.todos[0]);
  expect(after(slice.actions.turnAndToggle(1))).toEqual({
    todos: [7, 2].map((id) => ({ id, done: true })),
    page: 2,
  });
  expect(after(slice.actions.drop(0)).todos).toEqual([{ id: 2, done: true }]);
  expect(after(turned(5)).page).toEqual([5, 'turned']);
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled();
});

test('a case reducer leaves the state deeply frozen, whatever it adds', () => {
  const reducer = createReducer(initial(), (builder) =>
    builder.addCase(
      'add',
      caseReducer((todo) => setval(['todos', BEFORE_ELEM], todo)),
    ),
  );
  const todos = [{ tags: [{}] }, { tags: mapOf({ a: {} }), after: {} }];
  const state = todos.reduce((old, payload) => reducer(old, { type: 'add', payload }), undefined);
  expect(everythingIn(state).filter((value) => !Object.isFrozen(value))).toEqual([]);
});

test('caseReducer throws if it is not given a function', () => {
  expectPathError(() => caseReducer(undefined), 'INVALID_ARGUMENT');
});

test('a case reducer throws if its handler returns data and not an updater', () => {
  expectPathError(
    () => caseReducer(() => ({}))({}, { type: 'a' }),
    'INVALID_ARGUMENT',
    /Leave the data out/,
  );
});
