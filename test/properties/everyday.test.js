import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  DISPENSE,
  FIRST,
  LAST,
  MAP_VALS,
  NONE,
  NONE_ELEM,
  STOP,
  at,
  beforeIndex,
  convert,
  find,
  flow,
  getIn,
  locate,
  mergeDeep,
  move,
  must,
  pipe,
  predEq,
  select,
  setval,
  transform,
} from '../support/library.js';
import { runsOf } from '../support/effort.js';
import { fingerprint } from '../support/fingerprint.js';
import {
  anyChoices,
  anyData,
  anyEdit,
  drawPath,
  forAll,
  outcomeOf,
} from '../support/arbitraries.js';

const RUNS = 1500;
const isObject = (value) => Object(value) === value;

test("getIn at locate's exact keys gives its values, which are those of select", () => {
  let exact = 0;
  forAll(RUNS, anyData, anyChoices, (data, choices) => {
    const path = drawPath(data, choices);
    const located = outcomeOf(() => locate(path, data));
    const selected = outcomeOf(() => select([path, DISPENSE], data));
    expect(fingerprint(located.error ?? located.value.map(({ value }) => value), data)).toBe(
      fingerprint(selected.error ?? selected.value, data),
    );
    for (const match of located.value?.filter((each) => each.exact) ?? []) {
      expect(getIn(data, match.keys)).toBe(match.value);
      exact += match.keys.length > 0;
    }
  });
  expect(exact).toBeGreaterThan(runsOf(RUNS) / 10);
});

test('move never loses or doubles an item, and gives the same data unless one has moved', () => {
  const column = fc.constantFrom('a', 'b', 'set', must('gone'));
  const source = fc.oneof(
    fc.constantFrom(FIRST, LAST, ALL, STOP),
    fc.nat(3).map(at),
    fc.nat(7).map((id) => find('id', predEq(id))),
  );
  const target = fc.oneof(
    fc.constantFrom(BEFORE_ELEM, AFTER_ELEM, NONE_ELEM, STOP),
    fc.nat(3).map(beforeIndex),
  );
  forAll(
    RUNS,
    fc.array(fc.nat(2), { maxLength: 7 }),
    fc.tuple(column, source),
    fc.tuple(column, target),
    (homes, from, to) => {
      const items = homes.map((_, id) => ({ id }));
      const [a, b, members] = [0, 1, 2].map((home) => items.filter(({ id }) => homes[id] === home));
      const data = { a, b, set: new Set(members) };
      const { value: result = data } = outcomeOf(() => move(from, to, data));
      const found = select([MAP_VALS, ALL], result).sort((left, right) => left.id - right.id);
      expect(fingerprint(found, items)).toBe(fingerprint([...items], items));
      expect(result === data).toBe(fingerprint(result) === fingerprint(data));
    },
  );
});

test('move between any two paths is a removal and a write, or changes nothing', () => {
  forAll(RUNS, anyData, anyChoices, anyChoices, (data, choices, otherChoices) => {
    const [from, to] = [choices, otherChoices].map((each) =>
      drawPath(data, each, { without: ['writes back'] }),
    );
    const { value: result } = outcomeOf(() => move(from, to, data));
    if (!result || result === data) return;
    let item;
    const without = transform(
      from,
      (...match) => (match.at(-1) === undefined ? undefined : ((item = match.at(-1)), NONE)),
      data,
    );
    expect(fingerprint(result, data)).toBe(fingerprint(setval(to, item, without), data));
  });
});

test('mergeDeep of a value with itself, or with a copy of its objects, is the same reference', () => {
  const copyOf = (value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copyOf(child)]))
      : value;
  forAll(RUNS, anyData, (data) => {
    expect(mergeDeep(data)(data)).toBe(data);
    expect(mergeDeep(copyOf(data))(data)).toBe(data);
  });
});

test('mergeDeep changes no input, and a second time changes nothing', () => {
  forAll(RUNS, anyData, anyData, (data, patch) => {
    const before = fingerprint([data, patch]);
    const once = mergeDeep(patch)(data);
    expect(fingerprint([data, patch])).toBe(before);
    if (isObject(once)) expect(mergeDeep(patch)(once)).toBe(once);
  });
});

test('pipe and flow are the updaters applied in turn, and convert is transform', () => {
  forAll(RUNS, anyData, anyChoices, anyEdit, (data, choices, edit) => {
    const path = drawPath(data, choices);
    const update = transform(path, edit);
    const { value: expected } = outcomeOf(() => [update(update(data))]);
    if (!expected) return;
    for (const result of [
      pipe(data, update, false, convert(path, edit)),
      flow(update, flow(update))(data),
    ])
      expect(fingerprint([result], data)).toBe(fingerprint(expected, data));
  });
});
