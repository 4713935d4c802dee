// Optics are composed ahead of time wherever they do not depend on the call.

import * as L from '../../peers/exports/partial.lenses.js';
import { UNWANTED, entityId, todoId, unknownId } from '../workloads.js';

const inc = (n) => n + 1;
const even = L.when((n) => n % 2 === 0);
const deep = ['a', 'b', 'c', 'd', 'e'];
const deepUpdate = L.toFunction(deep);
const unwanted = L.toFunction([L.values, L.elems, L.when((item) => item === UNWANTED)]);
const evens = L.toFunction([L.values, L.elems, L.values, even]);
const counts = L.toFunction(['todos', L.elems, 'n']);
const titles = L.toFunction(['todos', L.elems, L.when((todo) => todo.done), 'title']);
const leaves = L.toFunction([L.flatten, even]);

const toggle = (state, id) =>
  L.modify(['todos', L.elems, L.when((todo) => todo.id === id), 'done'], (done) => !done, state);

export default {
  'deep-get': (data) => L.get(deep, data),
  'deep-update': (data) => L.modify(deepUpdate, inc, data),
  'remove-item': (lists) => L.remove(unwanted, lists),
  'nested-evens': (groups) => L.modify(evens, inc, groups),
  'toggle-one': (state, call) => toggle(state, todoId(state, call)),
  'update-all': (state) => L.modify(counts, inc, state),
  'no-match': (state, call) => toggle(state, unknownId(call)),
  'select-many': (state) => L.collect(titles, state),
  'entity-by-id': (state, call) => L.modify(['byId', entityId(call), 'score'], inc, state),
  'tree-leaves': (tree) => L.modify(leaves, inc, tree),
};
