import { describe, expect, test, vi } from 'vitest';
import { mapOf, setOf } from '../support/collections.js';
import { Backwards, Page, Registry } from '../support/containers.js';
import { expectExactly } from '../support/expectations.js';
import {
  ALL,
  BEFORE_ELEM,
  END,
  FIRST,
  INDEXED_VALS,
  KEYED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  NONE,
  NONE_ELEM,
  Point,
  eachKey,
  filterer,
  find,
  identity,
  inc,
  indexNav,
  isNumber,
  mapKey,
  multiPath,
  predEq,
  select,
  setval,
  srange,
  subselect,
  transform,
  walker,
} from '../support/library.js';

const symbol = Symbol('key');

class Tagged {
  n = 1;
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

class Stack extends Array {}
const withoutPrototype = (fields) => Object.assign(Object.create(null), fields);

/** Each path and callback replaces the first element of `[1, 2, 3]` with 9. */
const FIRST_ELEMENT_WRITES = [
  ['an index', 0, () => 9],
  ['ALL', ALL, (n) => (n === 1 ? 9 : n)],
  ['FIRST', FIRST, () => 9],
  ['find', find(predEq(1)), () => 9],
  ['eachKey', eachKey(0), () => 9],
  ['KEYED_VALS', KEYED_VALS, (index, n) => (index ? n : 9)],
  ['srange', srange(0, 1), () => [9]],
  ['filterer', filterer(predEq(1)), () => [9]],
  ['subselect', subselect(ALL), (all) => all.with(0, 9)],
  ['INDEXED_VALS', INDEXED_VALS, ([index, n]) => [index, index ? n : 9]],
  ['walker', walker((value) => value === 1), () => 9],
  ['a removal and an insertion', multiPath([0, predEq(1)], BEFORE_ELEM), (n) => (n ? NONE : 9)],
];

/** The elements as a plain array, read without the iterator, which `Backwards` reverses. */
const byIndex = (array) => Array.prototype.map.call({ ...array, length: array.length }, identity);

/** Its `set` depends on a private field, which cannot be copied. */
class Counted extends Map {
  #writes = 0;
  set(key, value) {
    if (#writes in this) this.#writes++;
    return super.set(key, value);
  }
}

/** Its `add` updates an array, which a copy would share with the original. */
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

describe('objects', () => {
  test('a copy keeps the order of its keys, and its symbol keys', () => {
    const result = setval('b', 0, { a: 1, b: 2, c: 3, [symbol]: 4 });
    expectExactly(result, { a: 1, b: 0, c: 3, [symbol]: 4 });
  });

  test('renaming the string keys of an object keeps its symbol keys', () => {
    expectExactly(setval([ALL, FIRST], 'z', { a: 1, [symbol]: 4 }), { z: 1, [symbol]: 4 });
  });

  test('an instance of a class with its own Symbol.toStringTag is copied with its prototype', () => {
    expectExactly(setval('n', 2, new Tagged()), Object.assign(new Tagged(), { n: 2 }));
  });

  test('a copy of Object.create(base) inherits from base, and base is not modified', () => {
    const base = { a: 1 };
    const child = Object.assign(Object.create(base), { b: 1 });
    for (const result of [
      setval('a', 2, child),
      transform(MAP_VALS, inc, child),
      setval(ALL, NONE, child),
    ]) {
      expect(Object.getPrototypeOf(result)).toBe(base);
    }
    expect(base).toEqual({ a: 1 });
    expect(select(MAP_KEYS, child)).toEqual(['b']);
  });

  test('writing a key does not run an inherited setter', () => {
    const write = vi.fn();
    const withSetter = Object.create(Object.defineProperty({}, 'x', { set: write }));
    expect(setval('x', 1, withSetter).x).toBe(1);
    expect(write).not.toHaveBeenCalled();
  });

  test('a copy of a nested class instance keeps its prototype', () => {
    expectExactly(setval(['p', 'x'], 2, { p: new Point(1) }), { p: new Point(2) });
  });

  test('a copy of an object without a prototype has no prototype', () => {
    expectExactly(setval('a', 1, withoutPrototype({})), withoutPrototype({ a: 1 }));
  });

  test('a renamed key keeps its position', () => {
    expectExactly(setval(mapKey('a'), 'z', { a: 1, b: 2 }), { z: 1, b: 2 });
  });
});

describe('prototype pollution', () => {
  test('writing below __proto__ creates an own key', () => {
    const result = setval(['__proto__', 'polluted'], 1, {});
    expectExactly(result, JSON.parse('{"__proto__":{"polluted":1}}'));
  });

  test('writing below constructor.prototype creates own keys', () => {
    const result = setval(['constructor', 'prototype', 'polluted'], 1, {});
    expectExactly(result, { constructor: { prototype: { polluted: 1 } } });
  });

  test('renaming a key to __proto__ creates an own key', () => {
    const result = setval(MAP_KEYS, '__proto__', { a: { polluted: 1 } });
    expectExactly(result, JSON.parse('{"__proto__":{"polluted":1}}'));
  });

  test('MAP_VALS updates an own __proto__ key like any other key', () => {
    const result = transform(MAP_VALS, inc, JSON.parse('{"__proto__":1}'));
    expectExactly(result, JSON.parse('{"__proto__":2}'));
  });
});

describe('Maps and Sets', () => {
  test('a copy of a Map keeps the order of its entries', () => {
    expectExactly(setval('a', 2, mapOf({ a: 1, b: 1 })), mapOf({ a: 2, b: 1 }));
  });

  test('writing a key keeps a subclass of Map', () => {
    expectExactly(setval('a', 1, new Registry()), new Registry([['a', 1]]));
  });

  test('a copy of a subclass of Map keeps its fields', () => {
    expect(setval('a', 1, new Registry()).label).toBe('kept');
  });

  test('a subclass of Map that overrides get is kept', () => {
    expectExactly(transform('a', inc, new Defaulting()), new Defaulting([['a', 1]]));
  });

  test('a subclass of Map whose set uses a private field is copied as a plain Map', () => {
    expectExactly(setval('a', 1, new Counted()), mapOf({ a: 1 }));
  });

  test('a subclass of Set whose add updates other state is copied as a plain Set', () => {
    expectExactly(setval(NONE_ELEM, 1, new Indexed()), setOf(1));
  });
});

describe('subclasses of Array', () => {
  test('writing an index keeps the subclass', () => {
    expectExactly(setval(0, 2, Stack.of(1)), Stack.of(2));
  });

  test('transforming every element keeps the subclass', () => {
    expectExactly(transform(ALL, inc, Stack.of(1)), Stack.of(2));
  });

  test.each(FIRST_ELEMENT_WRITES)(
    'a write through %s keeps the subclass and its fields, and ignores a custom iterator',
    (_, steps, edit) => {
      const page = transform(steps, edit, Page.of(1, 2, 3));
      expect([page instanceof Page, page.cursor, byIndex(page)]).toEqual([true, 'c1', [9, 2, 3]]);
      expect(byIndex(transform(steps, edit, Backwards.of(1, 2, 3)))).toEqual([9, 2, 3]);
    },
  );

  test('ALL, LAST, srange and filterer read by index, ignoring a custom iterator', () => {
    const result = select(
      multiPath(ALL, LAST, srange(0, 1), filterer(isNumber)),
      Backwards.of(1, 2),
    );
    expectExactly(result, [1, 2, 2, [1], [1, 2]]);
  });

  test('END appends the elements of a subclass by index, ignoring a custom iterator', () => {
    expectExactly(setval(END, Backwards.of(1, 2), []), [1, 2]);
  });

  test('indexNav reorders by index, ignoring a custom iterator', () => {
    expectExactly(setval(indexNav(0), 1, Backwards.of(1, 2, 3)), Backwards.of(2, 1, 3));
  });

  test('a plain array, unlike a subclass, loses its extra properties when it is copied', () => {
    expectExactly(setval(0, 2, Object.assign([1], { index: 0 })), [2]);
  });
});

describe('structural sharing', () => {
  test('only the containers on the path to a change are copied', () => {
    const data = { a: ['one'], b: ['four', 'five'] };
    const result = setval([MAP_VALS, ALL, new Set(['five'])], NONE, data);
    expect(result).toEqual({ a: ['one'], b: ['four'] });
    expect(result.a).toBe(data.a);
  });
});

test('every copy of an object with many keys has the same keys in the same order', () => {
  const wide = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`key${30 - n}`, n]));
  // Only some copies check the width, so make enough of them.
  for (let copy = 0; copy < 30; copy++) {
    const entries = Object.entries(transform(MAP_VALS, inc, wide));
    expect(entries).toEqual(Object.entries(wide).map(([key, n]) => [key, n + 1]));
  }
});

describe('a Map subclass becomes a plain Map if a copy with its prototype would not work', () => {
  class WithPrivateField extends Map {
    #hidden = 0;
    get size() {
      return super.size - this.#hidden;
    }
  }
  class WithDefault extends Map {
    has() {
      return true;
    }
  }

  test.each([
    ['a getter reads a private field', WithPrivateField],
    ['it claims to have every key', WithDefault],
  ])('%s', (_, Subclass) => {
    expectExactly(setval('a', 2, new Subclass([['a', 1]])), mapOf({ a: 2 }));
  });
});
