// Uncurried calls with plain lambdas, which is Ramda at its fastest. It copies unchanged branches too.

import * as R from '../../peers/exports/ramda.js';
import { UNWANTED, entityId, todoId, unknownId } from '../workloads.js';

const inc = (n) => n + 1;
const incrementEven = (n) => (n % 2 === 0 ? n + 1 : n);
const isWanted = (item) => item !== UNWANTED;
const deep = ['a', 'b', 'c', 'd', 'e'];
const editTodos = (edit, state) => R.assoc('todos', R.map(edit, state.todos), state);
const toggle = (state, id) =>
  editTodos((todo) => (todo.id === id ? R.assoc('done', !todo.done, todo) : todo), state);
const incrementLeaves = (node) =>
  Array.isArray(node) ? R.map(incrementLeaves, node) : incrementEven(node);

export default {
  'deep-get': (data) => R.path(deep, data),
  'deep-update': (data) => R.modifyPath(deep, inc, data),
  'remove-item': (lists) => R.map((list) => R.filter(isWanted, list), lists),
  'nested-evens': (groups) =>
    R.map((rows) => R.map((row) => R.map(incrementEven, row), rows), groups),
  'toggle-one': (state, call) => toggle(state, todoId(state, call)),
  'update-all': (state) => editTodos((todo) => R.modify('n', inc, todo), state),
  'no-match': (state, call) => toggle(state, unknownId(call)),
  'select-many': (state) =>
    R.map(
      (todo) => todo.title,
      R.filter((todo) => todo.done, state.todos),
    ),
  'entity-by-id': (state, call) => R.modifyPath(['byId', entityId(call), 'score'], inc, state),
  'tree-leaves': (tree) => incrementLeaves(tree),
};
