import { applyPatches, enableMapSet, enablePatches, immerable } from 'immer';
import { withPatches } from 'specter-ts/immer';
import { fingerprint } from '../../support/fingerprint.js';
import { describe, expect, test } from 'vitest';
import {
  FIRST,
  NONE,
  Point,
  beforeIndex,
  eachKey,
  expectPathError,
  inc,
  indexNav,
  keypath,
  mapKey,
  setval,
  transform,
} from '../../support/library.js';
import { setOf } from '../../support/collections.js';

enableMapSet();
enablePatches();

describe('withPatches', () => {
  const objects = Array.from({ length: 1000 }, (_, id) => ({ id }));

  test.each([
    ['objects', objects],
    ['equal numbers', Array(1000).fill(0)],
  ])('returns one patch for one insertion or removal in a list of %s', (_, list) => {
    for (const index of [0, 500, 999]) {
      for (const updater of [setval(index, NONE), setval(beforeIndex(index), { id: -1 })]) {
        const [next, patches, inverse] = withPatches(updater, list);
        expect([patches.length, inverse.length]).toEqual([1, 1]);
        expect(applyPatches(list, patches)).toEqual(next);
      }
    }
  });

  test('stays short for scattered removals and for a move', () => {
    expect(withPatches(setval(eachKey(1, 500, 998), NONE), objects)[1]).toHaveLength(3);
    expect(withPatches(setval(indexNav(0), 999), objects)[1]).toHaveLength(2);
    expect(withPatches(setval(indexNav(999), 0), objects)[1]).toHaveLength(2);
  });

  test('does not look into shared branches', () => {
    const traps = {
      get: expect.unreachable,
      ownKeys: expect.unreachable,
      getPrototypeOf: expect.unreachable,
    };
    const shared = new Proxy({}, traps);
    const [, patches] = withPatches(({ list }) => ({ shared, list: [2, list[1], 4] }), {
      shared,
      list: [1, shared, 3],
    });
    expect(patches.map((patch) => patch.path.join())).toEqual(['list,0', 'list,2']);
  });

  test.each([
    [
      'below the key constructor',
      ['a', 'constructor', 'n'],
      { a: { constructor: { n: 1 } } },
      ['a', 'constructor'],
    ],
    [
      'below an object key of a Map',
      ['a', keypath(objects[0]), 'n'],
      { a: new Map([[objects[0], { n: 1 }]]) },
      ['a'],
    ],
    ['in a Set', ['a', FIRST, 'n'], { a: setOf({ n: 1 }, { n: 5 }) }, ['a']],
    ['in a class instance', ['a', 'x'], { a: new Point(1) }, ['a']],
    [
      'below the key __proto__',
      ['a', '__proto__', 'n'],
      JSON.parse('{"a":{"__proto__":{"n":1}}}'),
      [],
    ],
  ])(
    'replaces the nearest container that applyPatches can write, for a change %s',
    (_, steps, state, place) => {
      const [next, patches] = withPatches(transform(steps, inc), state);
      expect(patches.map((patch) => [patch.op, patch.path])).toEqual([['replace', place]]);
      expect(fingerprint(applyPatches(state, patches))).toBe(fingerprint(next));
    },
  );
});

test('an instance is replaced whole if its visible fields are the same', () => {
  const amounts = new WeakMap();
  class Price {
    static [immerable] = true;
    constructor(amount) {
      amounts.set(this, amount);
    }
  }
  const price = new Price(2);
  const [, patches] = withPatches(setval('price', price), { price: new Price(1) });
  expect(patches).toEqual([{ op: 'replace', path: ['price'], value: price }]);
});

describe.each([
  ['an object', Object.fromEntries],
  ['a Map', (entries) => new Map(entries)],
])('with keepKeyOrder: false, in %s', (_, tableOf) => {
  const anyOrder = { keepKeyOrder: false };
  const state = { byId: tableOf(Object.entries({ a: { n: 1 }, b: { n: 2 } })) };

  test('removing a key is undone by one add, which keeps a later edit of another key', () => {
    const [next, , inverse] = withPatches(setval(['byId', 'a'], NONE), state, anyOrder);
    expect(inverse).toEqual([{ op: 'add', path: ['byId', 'a'], value: { n: 1 } }]);
    const undone = applyPatches(setval(['byId', 'b', 'n'], 9, next), inverse);
    expect(undone.byId).toEqual(tableOf(Object.entries({ b: { n: 9 }, a: { n: 1 } })));
  });

  test('renaming a key is a remove and an add', () => {
    expect(withPatches(setval(['byId', mapKey('a')], 'z'), state, anyOrder)[1]).toEqual([
      { op: 'remove', path: ['byId', 'a'] },
      { op: 'add', path: ['byId', 'z'], value: { n: 1 } },
    ]);
  });
});

test.each([[{ keepOrder: false }], [{ keepKeyOrder: 0 }], [false]])(
  'withPatches throws for the options %o',
  (options) => {
    expectPathError(() => withPatches(inc, 1, options), 'INVALID_ARGUMENT', /keepKeyOrder/);
  },
);
