// It has no traversal of an object's values and no recursion, so it sits out those three workloads.

import * as O from '../../peers/exports/optics-ts.js';
import { entityId, todoId, unknownId } from '../workloads.js';

const inc = (n) => n + 1;
const deep = O.optic().path('a', 'b', 'c', 'd', 'e');
const todos = O.optic().prop('todos').elems();
const byId = O.optic().prop('byId');
const [getDeep, incrementDeep] = [O.get(deep), O.modify(deep)(inc)];
const incrementAll = O.modify(todos.prop('n'))(inc);
const titles = O.collect(todos.when((todo) => todo.done).prop('title'));

const toggle = (state, id) =>
  O.modify(todos.when((todo) => todo.id === id).prop('done'))((done) => !done)(state);

export default {
  'deep-get': (data) => getDeep(data),
  'deep-update': (data) => incrementDeep(data),
  'toggle-one': (state, call) => toggle(state, todoId(state, call)),
  'update-all': (state) => incrementAll(state),
  'no-match': (state, call) => toggle(state, unknownId(call)),
  'select-many': (state) => titles(state),
  'entity-by-id': (state, call) => O.modify(byId.prop(entityId(call)).prop('score'))(inc)(state),
};
