import { runInNewContext } from 'node:vm';
import { Map as ImmutableMap } from 'immutable';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../support/collections.js';
import { IMMUTABLE_MAP } from '../support/containers.js';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import {
  NONE,
  Point,
  defineContainer,
  expectPathError,
  getIn,
  mergeDeep,
} from '../support/library.js';

const symbol = Symbol('key');

const chain = (levels, end) =>
  Array(levels)
    .fill()
    .reduce((a) => ({ a }), end);

const cyclic = {};
cyclic.a = cyclic;

describe('merging', () => {
  test('nested objects are merged, and fields that the patch does not name are kept', () => {
    const result = mergeDeep({ a: { y: 3, z: 4 } })({ a: { x: 1, y: 2 }, b: 1 });
    expectExactly(result, { a: { x: 1, y: 3, z: 4 }, b: 1 });
  });

  test('an array, a Map or null in the patch replaces the old value', () => {
    const result = mergeDeep({ a: [2], b: mapOf({ y: 1 }), c: null })({
      a: [1, 1],
      b: mapOf({ x: 1 }),
      c: {},
    });
    expectExactly(result, { a: [2], b: mapOf({ y: 1 }), c: null });
  });

  test('a plain object merges into an instance, but a nested instance replaces the old value', () => {
    const result = mergeDeep({ a: { y: 1 }, b: new Point(2) })({ a: new Point(1), b: { y: 1 } });
    expectExactly(result, { a: Object.assign(new Point(1), { y: 1 }), b: new Point(2) });
  });

  test('an instance that is the whole patch has its own fields merged in', () => {
    expectExactly(mergeDeep(new Point(2))({ id: 1, x: 0 }), { id: 1, x: 2 });
  });

  test('an instance that is the whole patch replaces missing data', () => {
    expectExactly(mergeDeep(new Point(2))(undefined), new Point(2));
  });

  test('an array that is the whole patch replaces the data', () => {
    expectExactly(mergeDeep([1])({ a: 1 }), [1]);
  });

  test('a plain object replaces a Date', () => {
    expectExactly(mergeDeep({ at: { n: 1 } })({ at: new Date(0) }), { at: { n: 1 } });
  });

  test('an empty object in the patch is stored at an absent key', () => {
    expectExactly(mergeDeep({ a: {} })({}), { a: {} });
  });

  test('a patch creates the object if the data is undefined', () => {
    expectExactly(mergeDeep({ a: 1 })(undefined), { a: 1 });
  });

  test('values under symbol keys are merged', () => {
    const result = mergeDeep({ [symbol]: { y: 1 } })({ [symbol]: { x: 1 } });
    expectExactly(result, { [symbol]: { x: 1, y: 1 } });
  });

  test('a plain object from another realm is merged', () => {
    const result = mergeDeep(runInNewContext('({ a: { y: 1 } })'))({ a: { x: 1 } });
    expectExactly(result, { a: { x: 1, y: 1 } });
  });

  test('__proto__ and constructor are ordinary keys, and no prototype is polluted', () => {
    const text = '{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}';
    const result = mergeDeep(JSON.parse(text))({ a: 1 });
    expect(JSON.stringify(result)).toBe(`{"a":1,${text.slice(1)}`);
    expect([result.admin, {}.admin]).toEqual([undefined, undefined]);
  });

  test('a patch merges into a container registered with defineContainer', () => {
    defineContainer(ImmutableMap, IMMUTABLE_MAP);
    expect(mergeDeep({ m: { b: 3 } })({ m: ImmutableMap({ a: 1, b: 2 }) }).m.toJS()).toEqual({
      a: 1,
      b: 3,
    });
  });
});

describe('keeping references', () => {
  test('a patch that matches the value of a getter changes nothing', () => {
    expectUnchanged({ a: new Point(1) }, (data) => mergeDeep({ a: { double: 2 } })(data));
  });

  test('a patch that changes no field returns the same reference', () => {
    expectUnchanged({ a: { n: NaN }, b: 1, d: { x: 1 } }, (data) =>
      mergeDeep({ a: { n: NaN }, b: undefined, c: NONE, d: {} })(data),
    );
  });

  test('an undefined patch returns the same reference', () => {
    expectUnchanged({ a: 1 }, (data) => mergeDeep(undefined)(data));
  });

  test('a cyclic object merged with itself returns the same reference', () => {
    expectUnchanged(cyclic, (data) => mergeDeep(cyclic)(data));
  });

  test('unchanged objects, added objects and React elements keep their references', () => {
    const data = { same: { n: 1 }, body: createElement('a') };
    const added = { n: 2 };
    const element = createElement('b');
    const result = mergeDeep({ same: { n: 1 }, added, body: element })(data);
    expect(result.same).toBe(data.same);
    expect(result.added).toBe(added);
    expect(result.body).toBe(element);
  });

  test('an array without NONE is stored by reference, even if it is cyclic or very deep', () => {
    const list = [cyclic, chain(1e4, 1)];
    expect(mergeDeep({ list })({}).list).toBe(list);
  });
});

describe('NONE and undefined', () => {
  test('NONE is removed from new arrays, Maps and Sets at any depth', () => {
    const result = mergeDeep({
      a: [1, NONE, [NONE], { b: NONE, c: undefined }],
      m: mapOf({ k: NONE }),
      s: setOf(NONE, 1),
    })({});
    expectExactly(result, { a: [1, [], { c: undefined }], m: new Map(), s: setOf(1) });
  });

  test('NONE removes a key, and undefined leaves a key as it is', () => {
    const result = mergeDeep({ a: { x: NONE, y: undefined } })({ a: { x: 1, y: 2 } });
    expectExactly(result, { a: { y: 2 } });
  });

  test('NONE removes a key that holds undefined', () => {
    expectExactly(mergeDeep({ a: NONE })({ a: undefined }), {});
  });

  test('NONE and undefined are left out of a newly created object', () => {
    const result = mergeDeep({ a: { b: { x: NONE, y: undefined, z: 1 } } })({});
    expectExactly(result, { a: { b: { z: 1 } } });
  });

  test('no parents are created just for NONE or undefined', () => {
    expectUnchanged({}, (data) => mergeDeep({ a: { b: { x: NONE } }, c: { x: undefined } })(data));
  });
});

describe('limits and invalid arguments', () => {
  test('an array that contains both NONE and a cycle throws TOO_DEEP', () => {
    expectPathError(() => mergeDeep({ a: [cyclic, NONE] })({}), 'TOO_DEEP');
  });

  test('a cyclic patch throws TOO_DEEP', () => {
    expectPathError(() => mergeDeep(cyclic)({}), 'TOO_DEEP');
  });

  test('a patch 100,000 levels deep throws TOO_DEEP', () => {
    expectPathError(() => mergeDeep(chain(1e5, 1))({}), 'TOO_DEEP');
  });

  test('mergeDeep throws if the patch is left out', () => {
    expectPathError(() => mergeDeep(), 'INVALID_ARGUMENT');
  });

  test('mergeDeep works 1,000 levels deep', () => {
    const result = mergeDeep(chain(1000, { y: 2 }))(chain(1000, { x: 1 }));
    expect(getIn(result, Array(1000).fill('a'))).toEqual({ x: 1, y: 2 });
  });
});

test('removing a NONE from a new value does not copy the other parts of that value', () => {
  const kept = { n: 1 };
  const { added } = mergeDeep({ added: { kept, gone: NONE } })({});
  expectExactly(added, { kept });
  expect(added.kept).toBe(kept);
  const { list } = mergeDeep({ list: [kept, NONE] })({});
  expectExactly(list, [kept]);
  expect(list[0]).toBe(kept);
});

describe('Maps and repeated objects', () => {
  test('mergeDeep merges an object into a Map, at the root or further down', () => {
    const entries = (fields) => new Map(Object.entries(fields));
    expectExactly(mergeDeep({ b: 2 })(entries({ a: 1 })), entries({ a: 1, b: 2 }));
    expectExactly(
      mergeDeep({ m: { a: { y: 2 }, b: NONE } })({ m: entries({ a: { x: 1 }, b: 1 }) }),
      {
        m: entries({ a: { x: 1, y: 2 } }),
      },
    );
    expectUnchanged(entries({ a: 1 }), mergeDeep({ a: 1 }));
  });

  test('a Map as the whole patch replaces a Map', () => {
    const patch = new Map([['b', 2]]);
    expect(mergeDeep(patch)(new Map([['a', 1]]))).toBe(patch);
  });

  test('mergeDeep finishes on a patch with 2^60 routes to one object', () => {
    const doubled = (wrap, end) => Array(60).fill().reduce(wrap, end);
    const objects = doubled((node) => ({ left: node, right: node }), { n: 1 });
    expect(mergeDeep(objects)(undefined) === objects).toBe(true);
    const { lists } = mergeDeep({ lists: doubled((node) => [node, node], [NONE, 1]) })({});
    expect(getIn(lists, Array(60).fill(1))).toEqual([1]);
  });
});
