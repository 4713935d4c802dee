// The workloads whose path can be a constant, with that path named once.

import {
  ALL,
  MAP_VALS,
  NONE,
  STAY,
  ifPath,
  path,
  recursivePath,
  select,
  selectFirst,
  setval,
  transform,
} from 'specter-ts';
import { UNWANTED } from '../workloads.js';

const DEEP = path('a', 'b', 'c', 'd', 'e');
const UNWANTED_ITEMS = path(MAP_VALS, ALL, (item) => item === UNWANTED);
const EVENS = path(MAP_VALS, ALL, MAP_VALS, (n) => n % 2 === 0);
const COUNTS = path('todos', ALL, 'n');
const TITLES = path('todos', ALL, (todo) => todo.done, 'title');
const EVEN_LEAVES = path(
  recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY)),
  (n) => n % 2 === 0,
);

export default {
  'deep-get': (data) => selectFirst(DEEP, data),
  'deep-update': (data) => transform(DEEP, (n) => n + 1, data),
  'remove-item': (lists) => setval(UNWANTED_ITEMS, NONE, lists),
  'nested-evens': (groups) => transform(EVENS, (n) => n + 1, groups),
  'update-all': (state) => transform(COUNTS, (n) => n + 1, state),
  'select-many': (state) => select(TITLES, state),
  'tree-leaves': (tree) => transform(EVEN_LEAVES, (n) => n + 1, tree),
};
