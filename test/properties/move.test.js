import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as s from '../support/library.js';
import { fingerprint } from '../support/fingerprint.js';
import { anyChoices, anyData, drawPath, forAll, outcomeOf } from '../support/arbitraries.js';

const { ALL, NONE, move } = s;
const RUNS = 1500;

const hasId = (id) => (item) => item.id === id;

/** Every way to navigate to the element at an index, in a list where each id equals its index. */
const ELEMENTS = {
  'an index': (index) => index,
  'an index as a string': (index) => String(index),
  at: (index) => s.at(index),
  'at with a negative index': (index, length) => s.at(index - length),
  'FIRST or LAST': (index, length) =>
    index === 0 ? s.FIRST : index === length - 1 ? s.LAST : index,
  find: (index) => s.find(hasId(index)),
  'ALL and a predicate': (index) => [ALL, hasId(index)],
  must: (index) => s.must(index),
  keypath: (index) => s.keypath(index),
  // nthpath would throw on the last index, which does not exist once the item has been removed.
  nthpath: (index, length) => (index < length - 1 ? s.nthpath(index) : index),
  eachKey: (index) => s.eachKey(index),
  fieldPath: (index) => s.fieldPath(`[${index}]`),
  KEYED_VALS: (index) => [s.KEYED_VALS, s.collected((key) => key === index)],
  'a named path': (index) => s.path([s.at(index)], s.DEFINED),
  'a branch': (index) => s.multiPath(s.STOP, s.ifPath(Array.isArray, index)),
  compact: (index) => s.compact(s.at(index)),
  walker: (index) => s.walker(hasId(index)),
};

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id }));

test.each(Object.entries(ELEMENTS))(
  'using %s, a move within one list equals a removal and an insertion, for every pair of positions',
  (_, element) => {
    for (let length = 2; length <= 5; length++) {
      const data = { list: rowsOf(length) };
      for (const from of data.list.keys()) {
        for (const to of data.list.keys()) {
          const list = [...data.list];
          list.splice(to, 0, ...list.splice(from, 1));
          const moved = move(['list', element(from, length)], ['list', element(to, length)], data);
          expect(fingerprint(moved, data)).toBe(fingerprint(from === to ? data : { list }, data));
        }
      }
    }
  },
);

test.each(Object.entries(ELEMENTS))(
  'using %s, an item from another list is inserted before the target element',
  (_, element) => {
    const data = { other: [{ id: 'new' }], list: rowsOf(4) };
    for (const to of data.list.keys()) {
      const list = data.list.toSpliced(to, 0, data.other[0]);
      expect(fingerprint(move(['other', 0], ['list', element(to, 4)], data), data)).toBe(
        fingerprint({ other: [], list }, data),
      );
    }
  },
);

test('move never loses or duplicates an item, and returns the same reference unless an item has moved', () => {
  const items = rowsOf(7);
  const column = fc.constantFrom('a', 'b', 'set', s.must('gone'));
  const element = fc.oneof(
    fc.constantFrom(s.FIRST, s.LAST, ALL, s.STOP),
    fc.constantFrom(...items).map(s.setElem),
    fc
      .tuple(fc.constantFrom(...Object.values(ELEMENTS)), fc.nat(4))
      .map(([stepTo, index]) => stepTo(index, 3)),
  );
  const target = fc.oneof(
    { arbitrary: element, weight: 4 },
    fc.constantFrom(s.BEFORE_ELEM, s.AFTER_ELEM, s.NONE_ELEM),
    fc.nat(3).map(s.beforeIndex),
    fc.tuple(fc.constantFrom(s.srange(1, 3), s.filterer(s.STAY), s.subselect(ALL)), element),
  );
  let moves = 0;
  forAll(
    RUNS * 4,
    fc.array(fc.nat(2), { minLength: 7, maxLength: 7 }),
    fc.tuple(column, element),
    fc.tuple(column, target),
    (homes, from, to) => {
      const [a, b, members] = [0, 1, 2].map((home) => items.filter(({ id }) => homes[id] === home));
      const data = { a, b, set: new Set(members) };
      const { value: result = data } = outcomeOf(() => move(from, to, data));
      const found = s.select([s.MAP_VALS, ALL], result).sort((left, right) => left.id - right.id);
      expect(fingerprint(found, items)).toBe(fingerprint([...items], items));
      expect(result === data).toBe(fingerprint(result) === fingerprint(data));
      moves += result !== data;
    },
  );
  expect(moves).toBeGreaterThan(20);
});

test('move from any path to a key or an insertion point equals a removal and a write, or changes nothing', () => {
  const places = fc.constantFrom(['key'], ['list', s.AFTER_ELEM], ['list', s.BEFORE_ELEM]);
  forAll(RUNS, anyData, anyChoices, places, (data, choices, to) => {
    const from = ['data', drawPath(data, choices, { without: ['writes back'] })];
    const state = { data, key: 0, list: [0] };
    const { value: result } = outcomeOf(() => move(from, to, state));
    const item = to[0] === 'key' ? result?.key : result?.list.find((each) => each !== 0);
    if (!result || result === state || item === undefined) return;
    const take = (...match) => (match.at(-1) === undefined ? undefined : NONE);
    expect(fingerprint(result, state)).toBe(
      fingerprint(s.setval(to, item, s.transform(from, take, state)), state),
    );
  });
});

test('move to any path writes the item, or changes nothing', () => {
  forAll(RUNS, anyData, anyChoices, (data, choices) => {
    const to = ['data', drawPath(data, choices, { without: ['writes back'] })];
    const state = { data, from: ['item'] };
    const { value: result = state } = outcomeOf(() => move(['from', 0], to, state));
    if (result === state) return;
    expect(result.from).toEqual([]);
    // The item is not always stored as it is: a parser converts it, and a position in a string
    // inserts its text. So look for the item only if setval would have stored it too.
    const { value: written } = outcomeOf(() => s.setval(to, 'item', state));
    if (written && fingerprint(written.data).includes('item'))
      expect(fingerprint(result.data)).toContain('item');
  });
});
