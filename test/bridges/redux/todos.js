// A small state, with an updater and a selector for it.

import { ALL, find, select, transform } from '../../support/library.js';

export const initial = () => ({ todos: [1, 2].map((id) => ({ id, done: false })), page: 1 });
export const toggle = (id) =>
  transform(['todos', find((todo) => todo.id === id), 'done'], (done) => !done);
export const doneFlags = select(['todos', ALL, 'done']);
