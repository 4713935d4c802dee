import { createPathSelector } from 'specter-ts/redux';
import { expect, test } from 'vitest';
import {
  ALL,
  INDEXED_VALS,
  KEYED_VALS,
  VAL,
  collect,
  find,
  keypath,
  submap,
  subset,
  transformed,
  view,
  expectPathError,
  select,
  setval,
} from '../../support/library.js';
import { mapOf, setOf } from '../../support/collections.js';
import { initial, toggle } from './todos.js';

test('a selector returns the same array while its matches are the same', () => {
  const state = initial();
  for (const steps of [
    ['todos', ALL],
    ['todos', INDEXED_VALS],
    ['todos', KEYED_VALS],
  ]) {
    const selector = createPathSelector(steps);
    const first = selector(state);
    expect(selector(setval('page', 2, state))).toBe(first);
    expect(selector(toggle(1)(state))).not.toBe(first);
  }
});

test.each([
  ['submap', ['user', submap(['name'])]],
  ['submap of a Map', ['map', submap(['name'])]],
  ['subset', ['set', subset(['a', 'b'])]],
  ['a collected submap', ['user', collect(submap(['name'])), submap(['name']), VAL]],
  ['view', ['user', view(({ name }) => ({ names: [name] }))]],
  ['transformed', ['user', transformed('age', () => 0)]],
])('a selector whose path ends in %s returns the same array too', (_, steps) => {
  const stateOf = (name, age) => ({
    user: { name, age },
    map: mapOf({ name, age }),
    set: setOf(name, age),
  });
  const selector = createPathSelector(steps);
  const first = selector(stateOf('a', 1));
  expect(selector(stateOf('a', 2))).toBe(first);
  expect(selector(stateOf('b', 2))).toEqual(select(steps, stateOf('b', 2)));
  expect(selector(stateOf('b', 2))).not.toEqual(first);
});

test("a selector returns the state's own object, though an equal one was there before", () => {
  const selector = createPathSelector(['todos', ALL]);
  selector(initial());
  const state = initial();
  expect(selector(state)[0]).toBe(state.todos[0]);
});

test('a function is a factory, and each set of arguments keeps its own array', () => {
  const selector = createPathSelector((filter) => [
    'todos',
    ALL,
    ({ id }) => id === (filter.id ?? filter),
  ]);
  const state = initial();
  const [one, two] = [selector(state, 1), selector(state, 2)];
  expect(selector(toggle(2)(state), 1)).toBe(one);
  expect(selector(state, 2)).toBe(two);
  expect(selector(state, { id: 2 })).toBe(two);
});

test('a selector throws if its id argument is undefined', () => {
  expectPathError(() => createPathSelector((id) => ['byId', id])({}, undefined), 'INVALID_STEP');
});

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

test.each([
  ['has another length', (n) => Array(n).fill(0)],
  ['is of another type', (n) => (n === 1 ? [] : {})],
  ['may have private state', (n) => new Secret(n)],
])('a selector returns a new result if a computed match %s', (_, compute) => {
  const selector = createPathSelector(['n', view(compute)]);
  const first = selector({ n: 1 });
  expect(selector({ n: 2 })).not.toBe(first);
});

test('a selector works on a state that is a primitive', () => {
  const doubled = createPathSelector([view((n) => n * 2)]);
  expect([doubled(1), doubled(2)]).toEqual([[2], [4]]);
  expect(doubled(2)).toBe(doubled(2));
});

test('a selector forgets the least recently used of more than 1,000 arguments', () => {
  const asked = [];
  const byId = createPathSelector((id) => (asked.push(id), id));
  const state = {};
  for (let id = 0; id <= 1000; id++) byId(state, id);
  asked.length = 0;
  for (const id of [1000, 1, 0]) byId(state, id);
  expect(asked).toEqual([0]);
});

const cards = [
  { id: 1, lane: 'a' },
  { id: 2, lane: 'b' },
];

test('a selector returns the same array for inline objects and arrays with equal contents', () => {
  const idsIn = createPathSelector(({ lanes }) => [ALL, ({ lane }) => lanes.includes(lane), 'id']);
  const [inA, inB] = [idsIn(cards, { lanes: ['a'], n: 1 }), idsIn(cards, { lanes: ['b'], n: 1 })];
  expect([inA, inB]).toEqual([[1], [2]]);
  for (const state of [cards, [...cards]]) {
    expect(idsIn(state, { n: 1, lanes: ['a'] })).toBe(inA);
    expect(idsIn(state, { n: 1, lanes: ['b'] })).toBe(inB);
  }
});

test('a selector returns the same array for an inline Set or callback that matches the same', () => {
  const idsWhere = createPathSelector((step) => [ALL, 'lane', step]);
  const [inA, inB] = [idsWhere(cards, new Set(['a'])), idsWhere(cards, (lane) => lane === 'b')];
  expect(idsWhere(cards, new Set(['a']))).toBe(inA);
  expect(idsWhere(cards, (lane) => lane === 'b')).toBe(inB);
});

test('two equal objects keep their own results if the path compares them by identity', () => {
  const [left, right] = [{}, {}];
  const labels = new Map([
    [left, 'left'],
    [right, 'right'],
  ]);
  const labelOf = createPathSelector((key) => keypath(key));
  const results = [left, right, left].map((key) => labelOf(labels, key));
  expect(results).toEqual([['left'], ['right'], ['left']]);
  expect(results[2]).toBe(results[0]);
});

test('a selector accepts an argument that contains itself', () => {
  const filter = { lane: 'a' };
  filter.self = [filter];
  expect(createPathSelector(({ lane }) => [find({ lane }), 'id'])(cards, filter)).toEqual([1]);
});

test('a selector keeps the arrays for more than 1,000 arguments, also in the next state', () => {
  const ids = Array.from({ length: 2500 }, (_, id) => id);
  const byId = createPathSelector((id) => id);
  const first = ids.map((id) => byId(ids, id));
  for (const state of [ids, [...ids]])
    expect(ids.filter((id) => byId(state, id) !== first[id])).toEqual([]);
});

test('a selector keeps the arrays for two stores that call it in turn', () => {
  const ids = createPathSelector([ALL, 'id']);
  const other = [{ id: 7 }];
  const [ours, theirs] = [ids(cards), ids(other)];
  expect(ids(cards)).toBe(ours);
  expect(ids(other)).toBe(theirs);
});

test('a selector forgets the arguments of old states, even if the app keeps those states', () => {
  const byId = createPathSelector((id) => [view(() => id)]);
  const history = Array.from({ length: 1100 }, () => ({}));
  const [first] = history.map((state, id) => byId(state, id));
  expect(byId(history[0], 0)).not.toBe(first);
});

test.each([
  ['a Date', (id) => new Date(id), Number],
  ['a Set', (id) => new Set([id]), (set) => [...set][0]],
  ['a callback', (id) => () => id, (getId) => getId()],
])(
  'a selector whose argument is %s does not compare every result with every other',
  (_, wrap, unwrap) => {
    const ids = Array.from({ length: 300 }, (__, id) => id);
    const results = [];
    let reads = 0;
    const selectId = createPathSelector((arg) => unwrap(arg));
    for (const id of ids) {
      results.push(selectId(ids, wrap(id)));
      Object.defineProperty(results[id], 0, { get: () => (reads++, id) });
    }
    expect(reads).toBeLessThan(ids.length * 5);
    expect(ids.filter((id) => selectId(ids, wrap(id)) !== results[id])).toEqual([]);
  },
);
