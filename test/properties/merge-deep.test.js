import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyData, forAll } from '../support/arbitraries.js';
import { fingerprint } from '../support/fingerprint.js';
import { Point, mergeDeep } from '../support/library.js';

const RUNS = 1500;
const isObject = (value) => Object(value) === value;

test('merging a value with itself, or with a copy of its objects, returns the same reference', () => {
  const copyOf = (value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copyOf(child)]))
      : value;
  forAll(RUNS, anyData, (data) => {
    expect(mergeDeep(data)(data)).toBe(data);
    expect(mergeDeep(copyOf(data))(data)).toBe(data);
  });
});

test('mergeDeep does not mutate its inputs, and applying a patch a second time changes nothing', () => {
  forAll(RUNS, anyData, anyData, (data, patch) => {
    const before = fingerprint([data, patch]);
    const once = mergeDeep(patch)(data);
    expect(fingerprint([data, patch])).toBe(before);
    if (isObject(once)) expect(mergeDeep(patch)(once)).toBe(once);
  });
});

test('mergeDeep keeps every prototype, and every field that the patch does not name', () => {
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
