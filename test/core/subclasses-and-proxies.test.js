// Proxies, subclasses and the like: each reads and copies as a user would expect, on both engines.

import { Backwards, Page, Registry, withDefault } from '../support/containers.js';
import { expect, test } from 'vitest';
import {
  ALL,
  BEFORE_ELEM,
  END,
  FIRST,
  INDEXED_VALS,
  KEYED_VALS,
  LAST,
  MAP_VALS,
  NONE,
  NONE_ELEM,
  assign,
  assocIn,
  eachKey,
  filterer,
  find,
  getIn,
  identity,
  inc,
  indexNav,
  isNumber,
  keypath,
  mapKey,
  multiPath,
  must,
  predEq,
  select,
  setval,
  srange,
  submap,
  subselect,
  transform,
  updateIn,
  view,
  walker,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

const WRITES_OF_ELEMENTS = [
  [0, () => 9],
  [ALL, (n) => (n === 1 ? 9 : n)],
  [FIRST, () => 9],
  [find(predEq(1)), () => 9],
  [eachKey(0), () => 9],
  [KEYED_VALS, (index, n) => (index ? n : 9)],
  [srange(0, 1), () => [9]],
  [filterer(predEq(1)), () => [9]],
  [subselect(ALL), (all) => all.with(0, 9)],
  [INDEXED_VALS, ([index, n]) => [index, index ? n : 9]],
  [walker((value) => value === 1), () => 9],
  [multiPath([0, predEq(1)], BEFORE_ELEM), (n) => (n ? NONE : 9)],
];

const byIndex = (array) => Array.prototype.map.call({ ...array, length: array.length }, identity);

test.each(WRITES_OF_ELEMENTS)(
  'an Array subclass keeps its fields, and is copied by index, case %#',
  (steps, edit) => {
    const page = transform(steps, edit, Page.of(1, 2, 3));
    expect([page instanceof Page, page.cursor, byIndex(page)]).toEqual([true, 'c1', [9, 2, 3]]);
    expect(byIndex(transform(steps, edit, Backwards.of(1, 2, 3)))).toEqual([9, 2, 3]);
  },
);

rows('an Array subclass is read by index', [
  [
    select,
    multiPath(ALL, LAST, srange(0, 1), filterer(isNumber)),
    Backwards.of(1, 2),
    [1, 2, 2, [1], [1, 2]],
  ],
  [setval, END, Backwards.of(1, 2), [], [1, 2]],
  [setval, indexNav(0), 1, Backwards.of(1, 2, 3), Backwards.of(2, 1, 3)],
  [getIn, { a: { b: 1 } }, Backwards.of('a', 'b'), 1],
  [setval, 0, 2, Object.assign([1], { index: 0 }), [2]],
]);

test('a Proxy with defaults gives them to key steps, and not to tests of presence', () => {
  const proxy = withDefault({ a: 1 }, 0);
  expect([select('n', proxy), select(keypath('n'), proxy), getIn(proxy, ['n'], 'absent')]).toEqual([
    [0],
    [0],
    0,
  ]);
  expect(setval('n', 0, proxy)).toBe(proxy);
  expect(transform('n', inc, proxy)).toEqual({ a: 1, n: 1 });
  expect(updateIn(proxy, ['n'], inc)).toEqual({ a: 1, n: 1 });
  expect(select(multiPath(must('n'), eachKey('n'), mapKey('n')), proxy)).toEqual([]);
  expect(select('toString', proxy)).toEqual([undefined]);
});

class Counted extends Map {
  #writes = 0;
  set(key, value) {
    if (#writes in this) this.#writes++;
    return super.set(key, value);
  }
}

class Indexed extends Set {
  seen = [];
  add(member) {
    this.seen?.push(member);
    return super.add(member);
  }
}

class Defaulting extends Map {
  get(key) {
    return super.get(key) ?? 0;
  }
}

rows('a subclass of Map or Set is kept only where its copy works', [
  [setval, 'a', 1, new Registry(), new Registry([['a', 1]])],
  [transform, 'a', inc, new Defaulting(), new Defaulting([['a', 1]])],
  [setval, 'a', 1, new Counted(), mapOf({ a: 1 })],
  [setval, NONE_ELEM, 1, new Indexed(), setOf(1)],
]);

const titled = Object.assign(() => {}, { title: 'Home' });
const heir = Object.create({ a: 1, b: 2 });

rows('odd values', [
  [getIn, { titled }, ['titled', 'title'], 'Home'],
  [
    select,
    multiPath('title', must('title'), eachKey('title'), must('bind')),
    titled,
    ['Home', 'Home', 'Home'],
  ],
  [setval, 'title', 'x', titled, throws('WRONG_CONTAINER')],
  [setval, eachKey('a', 'b'), NONE, heir, SAME],
  [setval, submap(['a', 'b']), NONE, heir, SAME],
  [transform, [], assign({ a: NONE, b: NONE }), heir, SAME],
  [transform, [view(() => [1, NONE]), ALL], identity, [1], [1]],
  [transform, [view(() => ({ a: 1, b: NONE })), MAP_VALS], identity, {}, { a: 1 }],
  [transform, [view(() => mapOf({ a: NONE })), MAP_VALS], identity, {}, mapOf({})],
  [
    select,
    [
      view(() => [{ a: NONE }, NONE]),
      ALL,
      (value) => value !== NONE || expect.unreachable(),
      MAP_VALS,
    ],
    0,
    [],
  ],
  [select, 't00=', {}, [undefined]],
  ...[eachKey(1n), eachKey(Object.create(null)), keypath(1n), must(1n)].map((step) => [
    select,
    step,
    [1],
    throws('INVALID_KEY'),
  ]),
  [assocIn, [1], [1n], 0, throws('INVALID_KEY')],
]);
