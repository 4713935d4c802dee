import { configureStore } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { immer } from 'zustand/middleware/immer';
import { createStore as createZustand } from 'zustand/vanilla';
import { setvalDraft, transformDraft } from 'specter-ts/immer';
import { expect, test } from 'vitest';
import { FIRST, NONE, identity, inc, setval, transform } from '../../support/library.js';
import { doneFlags, initial, toggle } from '../redux/todos.js';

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

test('Zustand removes a top-level key only when it is told to replace the state', () => {
  const store = createZustand(() => ({ draft: 'text', n: 1 }));
  store.setState(setval('draft', NONE));
  expect(store.getState()).toEqual({ draft: 'text', n: 1 });
  store.setState(setval('draft', NONE), true);
  expect(store.getState()).toStrictEqual({ n: 1 });
});
