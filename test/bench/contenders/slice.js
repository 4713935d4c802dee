import { createSlice } from '@reduxjs/toolkit';
import { todoId } from '../workloads.js';

/** The two Redux workloads, run through a slice with these case reducers. */
export function workloadsOf(reducers) {
  const { reducer, actions } = createSlice({ name: 'todos', initialState: {}, reducers });
  return {
    'toggle-one': (state, call) => reducer(state, actions.toggle(todoId(state, call))),
    'update-all': (state) => reducer(state, actions.count()),
  };
}
