// The hooks of the guide to stores, rendered.

import { QueryClientProvider } from '@tanstack/react-query';
import { createElement } from 'react';
import { legacy_createStore as createStore } from 'redux';
import { ALL, AFTER_ELEM, FIRST, select, setval, transform } from 'specter-ts';
import { createPathSelector } from 'specter-ts/redux';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Window } from '../peers/exports/happy-dom.js';
import { importPage } from './examples.js';

// Only these globals: the rest of a browser's would stop esbuild. Libraries look for them as they load.
const window = new Window();
vi.stubGlobal('window', window)
  .stubGlobal('document', window.document)
  .stubGlobal('navigator', window.navigator);
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const { act, cleanup, render, renderHook, waitFor } = await import('@testing-library/react');
const { Provider, useSelector } = await import('react-redux');
const { getDefaultStore, useAtomValue } = await import('jotai');
const { create } = await import('zustand');
const guide = await importPage('docs/stores.md');

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

const click = transform('clicks', (clicks) => clicks + 1);
const append = setval(['todos', AFTER_ELEM], { id: 2, done: false });

/** Renders a hook, and gives the list of its results so far. */
function rendersOf(useHook, Around, props) {
  const renders = [];
  const wrapper = Around && (({ children }) => createElement(Around, props, children));
  renderHook(() => void renders.push(useHook()), { wrapper });
  return renders;
}

function inRedux(useHook) {
  const initial = { todos: [{ id: 1, done: false }], clicks: 0 };
  const store = createStore((state = initial, { updater }) => updater?.(state) ?? state);
  const update = (updater) => act(() => void store.dispatch({ type: 'update', updater }));
  return { renders: rendersOf(useHook, Provider, { store }), update };
}

test('in React state, an update that changes nothing causes no render', () => {
  const renders = rendersOf(guide.useTodos);
  act(() => renders[0].finish(7));
  expect(renders).toHaveLength(1);
  act(() => renders[0].finish(1));
  expect(renders.at(-1).todos).toEqual([{ id: 1, done: true }]);
});

test.each([
  ['declared outside', guide.useOpenIds],
  ['written inline', () => guide.useIds(false)],
])('in react-redux, a path selector that is %s renders only for its matches', (_, useHook) => {
  const { renders, update } = inRedux(useHook);
  update(click);
  update(append);
  update(click);
  expect(renders).toEqual([[1], [1, 2]]);
});

test('in react-redux, a bare select renders on every action, as the guide warns', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { renders, update } = inRedux(() => useSelector(select(['todos', ALL, 'id'])));
  update(click);
  expect(renders).toEqual([[1], [1]]);
});

test('in react-redux, selectFirst renders only for its match', () => {
  const { renders, update } = inRedux(guide.useClicks);
  update(append);
  update(click);
  expect(renders).toEqual([0, 1]);
});

test('in Zustand, an inline path selector renders only for its matches', () => {
  const renders = rendersOf(() => guide.useStoredIds(false));
  for (const updater of [click, append, click]) act(() => guide.useStore.setState(updater));
  expect(renders).toEqual([[1], [1, 2]]);
});

test('in Zustand, a bare select renders for ever, as the guide warns', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => rendersOf(() => guide.useStore(select(['todos', ALL])))).toThrow(
    /Maximum update depth/,
  );
});

/** Each returns a hook that takes a selector, a function that updates the state, and a provider. */
const STORES = {
  Zustand(initial) {
    const useStore = create(() => initial);
    return [useStore, useStore.setState, ({ children }) => children];
  },
  'react-redux'(initial) {
    const store = createStore((state = initial, { updater }) => updater?.(state) ?? state);
    const update = (updater) => store.dispatch({ type: 'update', updater });
    return [useSelector, update, (props) => createElement(Provider, { store, ...props })];
  },
};

describe.each(Object.entries(STORES))('components that share a selector in %s', (_, setUp) => {
  /** Renders one component for each argument. Returns the arguments of those that an update renders. */
  function rendersAfter(updater, todos, args, selectFor) {
    const [useSelected, update, wrapper] = setUp({ todos, clicks: 0 });
    const rendered = [];
    function Row({ arg }) {
      rendered.push(arg);
      return useSelected((state) => selectFor(state, arg)).join();
    }
    render(
      args.map((arg) => createElement(Row, { key: arg, arg })),
      { wrapper },
    );
    expect(rendered.splice(0)).toEqual(args);
    act(() => void update(click));
    act(() => void update(updater));
    return rendered;
  }

  test('may pass it an inline object', () => {
    const idsIn = createPathSelector(({ done }) => [
      'todos',
      ALL,
      (todo) => todo.done === done,
      'id',
    ]);
    const selectFor = (state, done) => idsIn(state, { done });
    expect(rendersAfter(append, [{ id: 1, done: true }], [false, true], selectFor)).toEqual([
      false,
    ]);
  });

  test('may be more than 1,000, each with its own id', () => {
    const todos = Array.from({ length: 1200 }, (__, id) => ({ id, done: false }));
    const doneOf = createPathSelector((id) => ['todos', id, 'done']);
    const finish = setval(['todos', 7, 'done'], true);
    expect(rendersAfter(finish, todos, [...todos.keys()], doneOf)).toEqual([7]);
  });
});

test('in Jotai, a focused atom renders only for its part', () => {
  const renders = rendersOf(() => useAtomValue(guide.firstAtom));
  renders.length = 0;
  for (const updater of [click, append, setval(['todos', FIRST, 'done'], true), click])
    act(() => getDefaultStore().set(guide.stateAtom, updater));
  expect(renders).toEqual([{ id: 1, done: true }]);
});

const inQueryClient = (useHook) =>
  rendersOf(useHook, QueryClientProvider, { client: guide.client });

function deferred() {
  const handles = {};
  return Object.assign(handles, {
    promise: new Promise((resolve, reject) => Object.assign(handles, { resolve, reject })),
  });
}

test('in TanStack Query, an optimistic update shows at once and is rolled back', async () => {
  const [saving, cached] = [deferred(), () => guide.client.getQueryData(['todos'])];
  guide.client.setQueryData(['todos'], [{ id: 1, done: false }]);
  const renders = inQueryClient(() => guide.useFinish(() => saving.promise));
  act(() => renders[0].mutate(1));
  await waitFor(() => expect(cached()).toEqual([{ id: 1, done: true }]));
  saving.reject(new Error('Offline'));
  await waitFor(() => expect(renders.at(-1).isError).toBe(true));
  expect(cached()).toEqual([{ id: 1, done: false }]);
});

test('in TanStack Query, reconcile keeps a row when another comes before it', async () => {
  guide.client.clear();
  let ids = [1];
  const load = () => Promise.resolve(ids.map((id) => ({ id, done: false })));
  const renders = inQueryClient(() => guide.useFetchedTodos(load).data);
  await waitFor(() => expect(renders.at(-1)).toHaveLength(1));
  const [row] = renders.at(-1);
  ids = [2, 1];
  await act(() => guide.client.refetchQueries());
  await waitFor(() => expect(renders.at(-1)).toHaveLength(2));
  expect(renders.at(-1)[1]).toBe(row);
});

test('in an infinite query with maxPages, every row that is still there keeps its identity', async () => {
  guide.client.clear();
  let shift = 0;
  const load = (page) =>
    Promise.resolve([0, 1, 2].map((at) => ({ id: page * 3 + at + shift, done: false, tags: [] })));
  const renders = inQueryClient(() => ({ ...guide.useTodoPages(load) }));
  const rows = () => renders.at(-1).data?.pages.flat() ?? [];
  await waitFor(() => expect(rows()).toHaveLength(3));
  await act(() => renders.at(-1).fetchNextPage());
  await act(() => renders.at(-1).fetchNextPage());
  await waitFor(() => expect(rows()).toHaveLength(9));

  const refetchShifted = () => ((shift = 1), renders.at(-1).refetch());
  for (const [fetch, firstId, keptCount] of [
    [() => renders.at(-1).fetchNextPage(), 3, 6],
    [() => renders.at(-1).fetchPreviousPage(), 0, 6],
    [refetchShifted, 1, 8],
  ]) {
    const before = rows();
    await act(fetch);
    await waitFor(() => expect(rows()[0].id).toBe(firstId));
    expect(rows().filter((row) => before.includes(row))).toHaveLength(keptCount);
  }
});

test('in SWR, an optimistic append is rolled back, and an updater edits the cache', async () => {
  const saving = deferred();
  const loaded = [{ id: 1, done: true }];
  const renders = rendersOf(() =>
    guide.useSwrTodos(
      () => Promise.resolve(loaded),
      () => saving.promise,
    ),
  );
  await waitFor(() => expect(renders.at(-1).todos).toEqual(loaded));
  let adding;
  act(() => void (adding = renders.at(-1).add({ id: 2, done: false })));
  expect(renders.at(-1).todos).toHaveLength(2);
  saving.reject(new Error('Offline'));
  await act(() => expect(adding).rejects.toThrow('Offline'));
  expect(renders.at(-1).todos).toEqual(loaded);
  await act(() => renders.at(-1).clearDone());
  expect(renders.at(-1).todos).toEqual([]);
});
