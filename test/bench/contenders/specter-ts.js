// Every path, lambda and factory is written inline, so each call builds them anew.

import {
  ALL,
  MAP_VALS,
  NONE,
  STAY,
  collectOne,
  find,
  ifPath,
  matching,
  multiPath,
  must,
  recursivePath,
  select,
  selectFirst,
  selected,
  setval,
  stayThenContinue,
  transform,
  walker,
} from 'specter-ts';
import { UNWANTED, entityId, manyFunctions, todoId, unknownId } from '../workloads.js';

const increment = (n) => n + 1;

const toggle = (state, id) =>
  transform(['todos', ALL, (todo) => todo.id === id, 'done'], (done) => !done, state);

export default {
  'deep-get': (data) => selectFirst(['a', 'b', 'c', 'd', 'e'], data),
  'deep-update': (data) => transform(['a', 'b', 'c', 'd', 'e'], (n) => n + 1, data),
  'remove-item': (lists) => setval([MAP_VALS, ALL, (item) => item === UNWANTED], NONE, lists),
  'nested-evens': (groups) =>
    transform([MAP_VALS, ALL, MAP_VALS, (n) => n % 2 === 0], (n) => n + 1, groups),
  'toggle-one': (state, call) => toggle(state, todoId(state, call)),
  'update-all': (state) => transform(['todos', ALL, 'n'], (n) => n + 1, state),
  'no-match': (state, call) => toggle(state, unknownId(call)),
  'select-many': (state) => select(['todos', ALL, (todo) => todo.done, 'title'], state),
  'entity-by-id': (state, call) =>
    transform(['byId', entityId(call), 'score'], (n) => n + 1, state),
  'ids-in-turn': (state, call) =>
    transform(['byId', state.ids[call % state.ids.length], 'score'], (n) => n + 1, state),
  'tree-leaves': (tree) =>
    transform(
      [recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY)), (n) => n % 2 === 0],
      (n) => n + 1,
      tree,
    ),

  find(state, call) {
    const id = todoId(state, call);
    return transform(['todos', find((todo) => todo.id === id), 'done'], (done) => !done, state);
  },
  'find-by-fields': (state, call) =>
    transform(['todos', find({ id: todoId(state, call) }), 'done'], (done) => !done, state),
  must: (rows) => transform([ALL, must('due')], (n) => n + 1, rows),
  multiPath: (rows) => transform([ALL, multiPath('id', 'n')], (n) => n + 1, rows),
  ifPath: (rows) => select([ALL, ifPath((row) => row.kind === 'task', 'id', 'n')], rows),
  selected: (rows) => select([ALL, selected('tags', ALL, (tag) => tag === 't3'), 'id'], rows),
  matching: (rows) => select([ALL, matching({ kind: 'task' }), 'id'], rows),
  collectors: (rows) => transform([ALL, collectOne('id'), 'n'], (id, n) => id + n, rows),
  walker: (data) =>
    transform(
      walker((value) => typeof value === 'number'),
      (n) => n + 1,
      data,
    ),
  recursivePath: (folder) =>
    select([recursivePath((self) => stayThenContinue('children', ALL, self)), 'size'], folder),
  'map-values': (map) => transform([MAP_VALS, (todo) => todo.done, 'n'], (n) => n + 1, map),
  'wide-object': (data) =>
    transform(
      'field3',
      increment,
      transform('field2', increment, transform('field1', increment, data)),
    ),
  'map-by-id': (map, call) => transform([entityId(call), 'n'], (n) => n + 1, map),
  'many-paths': manyFunctions(
    (slice, list, count) =>
      `(state) => transform(['${slice}', '${list}', ALL, (row) => row.on, '${count}'], (n) => n + 1, state)`,
    { transform, ALL },
  ),
};
