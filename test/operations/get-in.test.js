import { describe, test } from 'vitest';
import { mapOf } from '../support/collections.js';
import { Backwards } from '../support/containers.js';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import {
  ALL,
  NONE,
  assocIn,
  dissocIn,
  expectPathError,
  getIn,
  identity,
  inc,
  updateIn,
} from '../support/library.js';

const titled = Object.assign(() => {}, { title: 'Home' });
const add = (left, right) => left + right;

describe('getIn', () => {
  test('getIn reads its array of keys by index, ignoring a custom iterator', () => {
    expectExactly(getIn({ a: { b: 1 } }, Backwards.of('a', 'b')), 1);
  });

  test('getIn reads a property of a function', () => {
    expectExactly(getIn({ titled }, ['titled', 'title']), 'Home');
  });

  test.each([null, false, undefined])(
    'getIn returns a stored %s rather than the default',
    (stored) => {
      expectExactly(getIn({ a: stored }, ['a'], 'absent'), stored);
    },
  );

  test('getIn returns the default for a key below null', () => {
    expectExactly(getIn({ a: null }, ['a', 'b'], 'absent'), 'absent');
  });

  test('getIn returns the default as it is, without reading the remaining keys from it', () => {
    expectExactly(getIn({}, ['a', 'b'], { b: 1 }), { b: 1 });
  });

  test('getIn reads through objects, arrays and Maps', () => {
    expectExactly(getIn({ a: [mapOf({ b: 1 })] }, ['a', 0, 'b']), 1);
  });

  test('getIn does not read a key inherited from Object.prototype', () => {
    expectExactly(getIn({}, ['constructor']), undefined);
  });

  test('getIn with no keys returns the data', () => {
    expectExactly(getIn(5, [], 'absent'), 5);
  });

  test('getIn treats a function as a key of a Map, not as a predicate', () => {
    expectExactly(getIn(new Map([[inc, 1]]), [inc]), 1);
  });

  test('getIn throws if the keys are not an array', () => {
    expectPathError(() => getIn({ a: 1 }, 'a'), 'INVALID_ARGUMENT', /array of keys/);
  });

  test('getIn throws if a key is a navigator', () => {
    expectPathError(() => getIn({}, [ALL]), 'INVALID_KEY');
  });
});

describe('assocIn', () => {
  test('assocIn throws if the key of an array is a bigint', () => {
    expectPathError(() => assocIn([1], [1n], 0), 'INVALID_KEY');
  });

  test('assocIn throws if the value is left out', () => {
    expectPathError(() => assocIn({}, ['a']), 'INVALID_ARGUMENT');
  });

  test('assocIn creates missing parents as objects, even for a numeric key', () => {
    expectExactly(assocIn(undefined, ['a', 0], 1), { a: { 0: 1 } });
  });

  test('assocIn with no keys replaces the data', () => {
    expectExactly(assocIn({ a: 1 }, [], 2), 2);
  });

  test('assocIn throws if a parent is a number', () => {
    expectPathError(() => assocIn({ a: 1 }, ['a', 'b'], 2), 'WRONG_CONTAINER');
  });

  test('assocIn returns the same reference if the value is already there, even NaN', () => {
    expectUnchanged({ a: { b: NaN, n: 1 } }, (data) => assocIn(data, ['a', 'b'], NaN));
  });
});

describe('updateIn', () => {
  test('updateIn passes its extra arguments to the callback', () => {
    expectExactly(updateIn({ a: [1] }, ['a', 0], add, 10), { a: [11] });
  });

  test('updateIn removes the key if the callback returns NONE', () => {
    expectExactly(
      updateIn({ a: 1 }, ['a'], () => NONE),
      {},
    );
  });

  test('updateIn creates no parents if the callback returns undefined for a missing key', () => {
    expectUnchanged({ a: { b: NaN, n: 1 } }, (data) => updateIn(data, ['x', 'y'], identity));
  });
});

describe('dissocIn', () => {
  test('dissocIn removes the last key and keeps the emptied parent', () => {
    expectExactly(dissocIn({ a: { b: 1 } }, ['a', 'b']), { a: {} });
  });

  test('dissocIn with no keys removes nothing', () => {
    expectExactly(dissocIn({ a: 1 }, []), { a: 1 });
  });

  test('dissocIn throws if a key is undefined', () => {
    expectPathError(() => dissocIn({ a: {} }, ['a', undefined]), 'INVALID_KEY');
  });

  test('dissocIn returns the same reference for a key below a number', () => {
    expectUnchanged({ a: { b: NaN, n: 1 } }, (data) => dissocIn(data, ['a', 'n', 'x']));
  });
});
