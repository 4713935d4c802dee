// It has no traversal of an object's values and no recursion, so it sits out those three workloads.

import * as Optic from '../../peers/exports/effect-optic.js';
import * as Schema from '../../peers/exports/effect-schema.js';
import { entityId, todoId, unknownId } from '../workloads.js';

const inc = (n) => n + 1;
const deep = Optic.id().key('a').key('b').key('c').key('d').key('e');
const todos = Optic.id().key('todos');
const byId = Optic.id().key('byId');
const incrementDeep = deep.modify(inc);
const incrementAll = todos.forEach((todo) => todo.key('n')).modifyAll(inc);
const titles = Optic.getAll(
  todos.forEach((todo) => todo.check(Schema.makeFilter(({ done }) => done)).key('title')),
);

const toggle = (state, id) =>
  todos
    .forEach((todo) => todo.check(Schema.makeFilter((each) => each.id === id)).key('done'))
    .modifyAll((done) => !done)(state);

export default {
  'deep-get': (data) => deep.get(data),
  'deep-update': (data) => incrementDeep(data),
  'toggle-one': (state, call) => toggle(state, todoId(state, call)),
  'update-all': (state) => incrementAll(state),
  'no-match': (state, call) => toggle(state, unknownId(call)),
  'select-many': (state) => titles(state),
  'entity-by-id': (state, call) => byId.key(entityId(call)).key('score').modify(inc)(state),
};
