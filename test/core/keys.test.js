import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../support/collections.js';
import { withDefault } from '../support/containers.js';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import {
  ALL,
  LAST,
  MAP_VALS,
  NONE,
  Point,
  eachKey,
  expectPathError,
  getIn,
  inc,
  isNumber,
  keypath,
  mapKey,
  multiPath,
  must,
  select,
  setval,
  transform,
  updateIn,
} from '../support/library.js';

const symbol = Symbol('key');
const titled = Object.assign(() => {}, { title: 'Home' });

describe('reading a key', () => {
  test('a key below null reads as undefined', () => {
    expectExactly(select(['a', 'b', 'c'], { a: null }), [undefined]);
  });

  test('the length of a string reads as undefined', () => {
    expectExactly(select('length', 'text'), [undefined]);
  });

  test('a key of a number reads as undefined', () => {
    expectExactly(select('a', 5), [undefined]);
  });

  test("a function's own properties are read, and its inherited ones are not", () => {
    const result = select(multiPath('name', 'call', 'caller', 'constructor'), inc);
    expectExactly(result, ['inc', undefined, undefined, undefined]);
  });

  test('a key that contains a dot is a single key', () => {
    expectExactly(select('a.b', { 'a.b': 1, a: { b: 2 } }), [1]);
  });

  test('a symbol can be a key', () => {
    expectExactly(select(symbol, { [symbol]: 1 }), [1]);
  });

  test('members of Object.prototype read as undefined', () => {
    const result = select(multiPath('constructor', '__proto__', 'toString'), {});
    expectExactly(result, [undefined, undefined, undefined]);
  });

  test('an array exposes its indices and its length, but not its methods or malformed indices', () => {
    const array = ['a', 'b'];
    expectExactly(select(multiPath('1', 'length'), array), ['b', 2]);
    expectExactly(select(multiPath('01', -1, 1.5, 'map'), array), [
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('a key of a Map reads an entry, never a property or a method', () => {
    const result = select(multiPath('size', 'get', 'a'), mapOf({ a: 1 }));
    expectExactly(result, [undefined, undefined, 1]);
  });

  test('an index reads an element of a typed array', () => {
    expectExactly(select(1, new Uint8Array([4, 5])), [5]);
  });

  test("a class's getter is read, but its constructor and toString are not", () => {
    const result = select(multiPath('double', 'constructor', 'toString'), new Point(2));
    expectExactly(result, [4, undefined, undefined]);
  });

  test('a key inherited through Object.create is read, and counts as present', () => {
    expectExactly(select(multiPath('a', must('a')), Object.create({ a: 1 })), [1, 1]);
  });

  test('a key is inherited from a prototype that has no prototype itself', () => {
    expectExactly(select('a', Object.create(Object.assign(Object.create(null), { a: 1 }))), [1]);
  });

  test('a hole in a sparse array counts as present', () => {
    expectExactly(select(must(0), new Array(1)), [undefined]);
  });

  test('hasOwnProperty reads as undefined on an empty object', () => {
    expectExactly(select('hasOwnProperty', {}), [undefined]);
  });

  test("a Proxy's default value is read by key steps, but does not make the key present", () => {
    const proxy = withDefault({ a: 1 }, 0);
    expect([
      select('n', proxy),
      select(keypath('n'), proxy),
      getIn(proxy, ['n'], 'absent'),
    ]).toEqual([[0], [0], 0]);
    expect(setval('n', 0, proxy)).toBe(proxy);
    expect(transform('n', inc, proxy)).toEqual({ a: 1, n: 1 });
    expect(updateIn(proxy, ['n'], inc)).toEqual({ a: 1, n: 1 });
    expect(select(multiPath(must('n'), eachKey('n'), mapKey('n')), proxy)).toEqual([]);
    expect(select('toString', proxy)).toEqual([undefined]);
  });

  test("a function's own property counts as present, and an inherited method does not", () => {
    const result = select(
      multiPath('title', must('title'), eachKey('title'), must('bind')),
      titled,
    );
    expectExactly(result, ['Home', 'Home', 'Home']);
  });

  test('a key that looks like an assignment in generated code is an ordinary key', () => {
    expectExactly(select('t00=', {}), [undefined]);
  });
});

describe('writing to missing data', () => {
  test('missing parents are created as objects, even for a numeric key', () => {
    expectExactly(setval(['a', 0, 'b'], 1, undefined), { a: { 0: { b: 1 } } });
  });

  test('a null parent is replaced with an object', () => {
    expectExactly(setval(['a', 'b'], 1, { a: null }), { a: { b: 1 } });
  });

  test('writing undefined to an absent key creates nothing', () => {
    expectUnchanged({}, (data) => setval(['a', 'b'], undefined, data));
  });

  test('writing undefined to an existing key keeps the key', () => {
    expectExactly(setval('a', undefined, { a: 1 }), { a: undefined });
  });

  test('no parent is created if a later predicate fails', () => {
    expectUnchanged({}, (data) => setval(['a', 'b', isNumber], 1, data));
  });

  test('ALL on an absent key creates nothing', () => {
    expectUnchanged({}, (data) => setval(['a', ALL], 1, data));
  });

  test('MAP_VALS on null changes nothing', () => {
    expectUnchanged({ a: null }, (data) => setval(['a', MAP_VALS], 1, data));
  });

  test('an id that is a numeric string creates an object, not an array', () => {
    expectExactly(setval(['byId', '7'], 'x', {}), { byId: { 7: 'x' } });
  });

  test('an id that is a number creates an object, not an array', () => {
    expectExactly(setval(['byId', 7], 'x', {}), { byId: { 7: 'x' } });
  });

  test('LAST on an absent key creates nothing', () => {
    expectUnchanged({ b: [1] }, (data) => transform(['a', LAST], inc, data));
  });
});

describe('detecting a change', () => {
  test('writing 0 over -0 is a change', () => {
    expectExactly(setval('v', 0, { v: -0 }), { v: 0 });
  });

  test('writing NaN over NaN is not a change', () => {
    expectUnchanged({ v: NaN }, (data) => setval('v', NaN, data));
  });
});

describe('writing to an array', () => {
  test('a numeric string works as an index', () => {
    expectExactly(setval('1', 'x', ['a', 'b']), ['a', 'x']);
  });

  test('writing at the index just past the end appends', () => {
    expectExactly(setval(2, 'c', ['a', 'b']), ['a', 'b', 'c']);
  });

  test.each([
    ['an index that would leave a hole', 3],
    ['a fractional index', 1.5],
    ['NaN', NaN],
    ['an index with a leading zero', '01'],
    ['a property name', 'name'],
    ['length', 'length'],
    ['a symbol', symbol],
  ])('writing at %s throws OUT_OF_RANGE', (_, key) => {
    expectPathError(() => setval(key, 0, ['a', 'b']), 'OUT_OF_RANGE');
  });

  test('removing length throws OUT_OF_RANGE', () => {
    expectPathError(() => setval('length', NONE, ['a']), 'OUT_OF_RANGE');
  });

  test('ALL visits the holes of a sparse array', () => {
    expectExactly(
      transform(ALL, (value) => value ?? 0, new Array(2)),
      [0, 0],
    );
  });
});

describe('the wrong type of container or key', () => {
  test.each([
    ['a number', 5],
    ['a string', 'text'],
    ['a boolean', true],
    ['a function', inc],
    ['a Date', new Date(0)],
    ['a RegExp', /a/],
    ['a typed array', new Uint8Array(1)],
    ['a Set', setOf()],
    ['an Error', new Error('e')],
    ['a WeakMap', new WeakMap()],
    ['an Intl.Collator', new Intl.Collator()],
  ])('writing a key of %s throws WRONG_CONTAINER', (_, data) => {
    expectPathError(() => setval(0, 1, data), 'WRONG_CONTAINER');
  });

  test('removing an element of a typed array throws WRONG_CONTAINER', () => {
    expectPathError(() => setval(0, NONE, new Uint8Array(1)), 'WRONG_CONTAINER');
  });

  test('undefined is an invalid key, even if the object has a key named "undefined"', () => {
    const steps = keypath(undefined);
    expectPathError(() => select(steps, { undefined: 1 }), 'INVALID_KEY');
  });

  test('null is an invalid key of an array', () => {
    const steps = must(null);
    expectPathError(() => select(steps, []), 'INVALID_KEY');
  });

  test('an object is an invalid key when the container is missing', () => {
    const steps = keypath({});
    expectPathError(() => setval(steps, 1, undefined), 'INVALID_KEY');
  });

  test('writing a key of a nested string throws an error that names the key and the string', () => {
    expectPathError(
      () => setval(['a', 'b'], 1, { a: 'hi' }),
      'WRONG_CONTAINER',
      /Key "b" needs an object.*string "hi"/,
    );
  });

  test('writing an existing property of a function throws WRONG_CONTAINER', () => {
    expectPathError(() => setval('title', 'x', titled), 'WRONG_CONTAINER');
  });

  test.each([
    ['eachKey with a bigint', eachKey(1n)],
    ['eachKey with an object that has no prototype', eachKey(Object.create(null))],
    ['keypath with a bigint', keypath(1n)],
    ['must with a bigint', must(1n)],
  ])('%s throws INVALID_KEY on an array', (_, step) => {
    expectPathError(() => select(step, [1]), 'INVALID_KEY');
  });
});
