import { configureStore, createAction, createReducer, createSlice } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { legacy_createStore as createStore } from 'redux';
import { immer } from 'zustand/middleware/immer';
import { createStore as createZustand } from 'zustand/vanilla';
import { setvalDraft, transformDraft } from 'specter-ts/immer';
import { caseReducer, createPathReducer, createPathSelector, focusReducer } from 'specter-ts/redux';
import { everythingIn } from '../../support/fingerprint.js';
import { expect, test, vi } from 'vitest';
import {
  ALL,
  BEFORE_ELEM,
  FIRST,
  INDEXED_VALS,
  KEYED_VALS,
  NONE,
  VAL,
  collect,
  submap,
  subset,
  transformed,
  view,
  find,
  identity,
  inc,
  select,
  setval,
  transform,
} from '../../support/library.js';
import { mapOf, rows, setOf, throws } from '../../support/rows.js';

const initial = () => ({ todos: [1, 2].map((id) => ({ id, done: false })), page: 1 });
const toggle = (id) =>
  transform(['todos', find((todo) => todo.id === id), 'done'], (done) => !done);
const doneFlags = select(['todos', ALL, 'done']);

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

test("RTK Query's undo takes back one optimistic update, and leaves a later one", async () => {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({ list: build.query({ queryFn: () => ({ data: initial() }) }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  await store.dispatch(api.endpoints.list.initiate());
  const update = (recipe) => store.dispatch(api.util.updateQueryData('list', undefined, recipe));
  const cached = () => api.endpoints.list.select()(store.getState()).data;

  const first = update((draft) => setvalDraft(['todos', FIRST, 'done'], true, draft));
  update((draft) => transformDraft('page', inc, draft));
  expect([doneFlags(cached()), cached().page]).toEqual([[true, false], 2]);
  first.undo();
  expect(cached()).toEqual({ ...initial(), page: 2 });
  update((draft) => setvalDraft(['todos', FIRST], NONE, draft)).undo();
  expect(cached()).toEqual({ ...initial(), page: 2 });
});

test('createPathReducer runs in plain Redux', () => {
  const store = createStore(createPathReducer(initial(), { toggle: ({ id }) => toggle(id) }));
  const start = store.getState();
  store.dispatch({ type: 'constructor' });
  expect(store.getState()).toBe(start);
  store.dispatch({ type: 'toggle', id: 1 });
  expect(doneFlags(store.getState())).toEqual([true, false]);
});

test.each([
  ['without', identity, (id) => toggle(id)],
  [
    'with',
    immer,
    (id) => (draft) => transformDraft(['todos', id - 1, 'done'], (done) => !done, draft),
  ],
  [
    'with updaters and',
    immer,
    (id) => (draft) => transform(['todos', id - 1, 'done'], (done) => !done)(draft),
  ],
])('Zustand works %s its Immer middleware', (_, middleware, change) => {
  const store = createZustand(
    middleware((set) => ({ ...initial(), toggle: (id) => set(change(id)) })),
  );
  const start = store.getState();
  start.toggle(2);
  expect(doneFlags(store.getState())).toEqual([false, true]);
  expect(store.getState().todos[0]).toBe(start.todos[0]);
});

test('focusReducer runs the child at every match, or nowhere', () => {
  const child = (todo, { type }) => (type === 'finish' ? { ...todo, done: true } : todo);
  const reducer = focusReducer(
    ({ ids }) => ids && ['todos', KEYED_VALS, ({ id }) => ids.includes(id)],
    child,
  );
  const state = initial();
  expect(doneFlags(reducer(state, { type: 'finish', ids: [1, 2] }))).toEqual([true, true]);
  expect(reducer(state, { type: 'finish' })).toBe(state);
  expect(reducer(state, { type: 'other', ids: [1] })).toBe(state);
});

test('a selector returns the same array while its matches are the same', () => {
  const state = initial();
  for (const steps of [
    ['todos', ALL],
    ['todos', INDEXED_VALS],
    ['todos', KEYED_VALS],
  ]) {
    const selector = createPathSelector(steps);
    const first = selector(state);
    expect(selector(setval('page', 2, state))).toBe(first);
    expect(selector(toggle(1)(state))).not.toBe(first);
  }
});

test.each([
  ['submap', ['user', submap(['name'])]],
  ['submap of a Map', ['map', submap(['name'])]],
  ['subset', ['set', subset(['a', 'b'])]],
  ['a collected submap', ['user', collect(submap(['name'])), submap(['name']), VAL]],
  ['view', ['user', view(({ name }) => ({ names: [name] }))]],
  ['transformed', ['user', transformed('age', () => 0)]],
])('a selector whose path ends in %s returns the same array too', (_, steps) => {
  const stateOf = (name, age) => ({
    user: { name, age },
    map: mapOf({ name, age }),
    set: setOf(name, age),
  });
  const selector = createPathSelector(steps);
  const first = selector(stateOf('a', 1));
  expect(selector(stateOf('a', 2))).toBe(first);
  expect(selector(stateOf('b', 2))).toEqual(select(steps, stateOf('b', 2)));
  expect(selector(stateOf('b', 2))).not.toEqual(first);
});

test("a selector gives the state's own object, though an equal one was there before", () => {
  const selector = createPathSelector(['todos', ALL]);
  selector(initial());
  const state = initial();
  expect(selector(state)[0]).toBe(state.todos[0]);
});

test('Zustand removes a top-level key only when it is told to replace the state', () => {
  const store = createZustand(() => ({ draft: 'text', n: 1 }));
  store.setState(setval('draft', NONE));
  expect(store.getState()).toEqual({ draft: 'text', n: 1 });
  store.setState(setval('draft', NONE), true);
  expect(store.getState()).toStrictEqual({ n: 1 });
});

test('a function is a factory, and each set of arguments keeps its own array', () => {
  const selector = createPathSelector((filter) => [
    'todos',
    ALL,
    ({ id }) => id === (filter.id ?? filter),
  ]);
  const state = initial();
  const [one, two] = [selector(state, 1), selector(state, 2)];
  expect(selector(toggle(2)(state), 1)).toBe(one);
  expect(selector(state, 2)).toBe(two);
  expect(selector(state, { id: 2 })).toBe(two);
});

rows('bad arguments', [
  [caseReducer, undefined, throws('INVALID_ARGUMENT')],
  [caseReducer(() => ({})), {}, { type: 'a' }, throws('INVALID_ARGUMENT', /Leave the data out/)],
  [createPathReducer, {}, { a: 1 }, throws('INVALID_ARGUMENT', /handler of a/)],
  [createPathReducer, {}, undefined, throws('INVALID_ARGUMENT')],
  [focusReducer, ['a'], identity, throws('INVALID_ARGUMENT')],
  [createPathSelector((id) => ['byId', id]), {}, undefined, throws('INVALID_STEP')],
]);
