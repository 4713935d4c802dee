import { legacy_createStore as createStore } from 'redux';
import { createPathReducer } from 'specter-ts/redux';
import { expect, test } from 'vitest';
import { expectPathError } from '../../support/library.js';
import { doneFlags, initial, toggle } from './todos.js';

test('createPathReducer runs in plain Redux', () => {
  const store = createStore(createPathReducer(initial(), { toggle: ({ id }) => toggle(id) }));
  const start = store.getState();
  store.dispatch({ type: 'constructor' });
  expect(store.getState()).toBe(start);
  store.dispatch({ type: 'toggle', id: 1 });
  expect(doneFlags(store.getState())).toEqual([true, false]);
});

test('createPathReducer names the action whose handler is not a function', () => {
  expectPathError(() => createPathReducer({}, { a: 1 }), 'INVALID_ARGUMENT', /handler of a/);
});

test('createPathReducer throws if the handlers are missing', () => {
  expectPathError(() => createPathReducer({}, undefined), 'INVALID_ARGUMENT');
});
