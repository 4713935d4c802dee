import { focusReducer } from 'specter-ts/redux';
import { expect, test } from 'vitest';
import { KEYED_VALS, expectPathError, identity } from '../../support/library.js';
import { doneFlags, initial } from './todos.js';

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

test('focusReducer throws if it is given a path and not a function', () => {
  expectPathError(() => focusReducer(['a'], identity), 'INVALID_ARGUMENT');
});
