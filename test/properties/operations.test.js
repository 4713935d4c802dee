import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import {
  DISPENSE,
  Point,
  convert,
  flow,
  getIn,
  locate,
  mergeDeep,
  pipe,
  select,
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

test('mergeDeep loses no field that the patch does not name, and no prototype', () => {
  const foreign = runInNewContext('[Object.prototype, class Remote {}.prototype]');
  const prototypes = [Object.prototype, null, Point.prototype, { inherited: 1 }, ...foreign];
  const treeOf = (choices) =>
    fc.letrec((tie) => ({
      node: fc
        .tuple(
          fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c', '__proto__'), tie('value')), {
            maxLength: 4,
          }),
          fc.constantFrom(...choices),
        )
        .map(([entries, prototype]) =>
          Object.setPrototypeOf(Object.fromEntries(entries), prototype),
        ),
      value: fc.oneof({ maxDepth: 3 }, fc.nat(9), { arbitrary: tie('node'), weight: 3 }),
    })).node;
  const own = (object, key) => Object.getOwnPropertyDescriptor(object, key)?.value;
  function check(data, patch, result) {
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(data));
    for (const key of Object.keys({ ...data, ...patch })) {
      const [old, given, merged] = [data, patch, result].map((each) => own(each, key));
      if (given === undefined) expect(merged).toBe(old);
      else if (isObject(old) && isObject(given)) check(old, given, merged);
      else expect(merged).toBe(given);
    }
  }
  const [anyTree, plainTree] = [prototypes, [Object.prototype, null, foreign[0]]].map(treeOf);
  forAll(RUNS, anyTree, plainTree, fc.constantFrom(...prototypes), (data, fields, prototype) => {
    const patch = Object.setPrototypeOf({ ...fields }, prototype);
    check(data, patch, mergeDeep(patch)(data));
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
