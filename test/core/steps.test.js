import { describe, test } from 'vitest';
import { setOf } from '../support/collections.js';
import { expectExactly } from '../support/expectations.js';
import {
  ALL,
  DISPENSE,
  MAP_VALS,
  NONE,
  STOP,
  VAL,
  collect,
  collectOne,
  compact,
  expectPathError,
  explain,
  filterer,
  find,
  identity,
  lazyPath,
  multiPath,
  path,
  select,
  selected,
  subselect,
  transformed,
  traversed,
  withFreshCollected,
} from '../support/library.js';

const cyclicPath = ['a'];
cyclicPath.push(cyclicPath, cyclicPath);

describe('plain values as steps', () => {
  test('an empty path matches the data itself', () => {
    expectExactly(select([], 1), [1]);
  });

  test('nested arrays of steps are flattened', () => {
    expectExactly(select([[['a']], [], ['b']], { a: { b: 1 } }), [1]);
  });

  test('a function step matches the values for which it returns a truthy result', () => {
    expectExactly(select([ALL, identity], [0, '', null, 'a', 1]), ['a', 1]);
  });

  test('a predicate does not receive the collected values', () => {
    expectExactly(select([VAL, ALL, (...args) => args.length === 1, DISPENSE], [1]), [1]);
  });

  test('a predicate after MAP_VALS receives only the value', () => {
    expectExactly(select([MAP_VALS, (...args) => args.length === 1], { a: 1 }), [1]);
  });

  test('a Set step matches its members, even falsy ones and NaN', () => {
    expectExactly(select([ALL, setOf(0, null, NaN)], [0, 1, null, NaN]), [0, null, NaN]);
  });
});

describe('invalid paths', () => {
  test.each([
    ['undefined', undefined],
    ['null', null],
    ['a boolean', true],
    ['NONE', NONE],
    ['a plain object', {}],
    ['a Map', new Map()],
    ['a bigint', 1n],
  ])(
    '%s is reported as an invalid step with its position, even if it is never reached',
    (_, step) => {
      expectPathError(() => select(['a', STOP, step], {}), 'INVALID_STEP', /Step 3/);
    },
  );

  test('undefined as the whole path throws INVALID_STEP', () => {
    expectPathError(() => select(undefined, {}), 'INVALID_STEP');
  });

  test('a path array that contains itself throws TOO_DEEP', () => {
    expectPathError(() => select(cyclicPath, {}), 'TOO_DEEP', /holds itself/);
  });

  test('a branch of multiPath that contains itself throws TOO_DEEP', () => {
    const steps = multiPath(cyclicPath);
    expectPathError(() => select(steps, {}), 'TOO_DEEP');
  });

  test('path() throws TOO_DEEP for an array that contains itself', () => {
    expectPathError(() => path(cyclicPath), 'TOO_DEEP');
  });

  test('explain throws TOO_DEEP for a path that contains itself', () => {
    expectPathError(() => explain(cyclicPath), 'TOO_DEEP');
  });

  test.each(
    Object.entries({
      find,
      filterer,
      subselect,
      collect,
      collectOne,
      selected,
      withFreshCollected,
      compact,
    }),
  )('an invalid step inside %s throws, even if it is never reached', (_, navigator) => {
    const steps = [STOP, navigator('a', null)];
    expectPathError(() => select(steps, []), 'INVALID_STEP');
  });

  test('an invalid step inside transformed throws, even if it is never reached', () => {
    const steps = [STOP, transformed(null, identity)];
    expectPathError(() => select(steps, []), 'INVALID_STEP');
  });

  test('an invalid step inside traversed throws, even if it is never reached', () => {
    const steps = [STOP, traversed(null, identity, 0)];
    expectPathError(() => select(steps, []), 'INVALID_STEP');
  });

  test('an invalid step that lazyPath returns throws, even if it is never reached', () => {
    const steps = lazyPath(() => [STOP, null]);
    expectPathError(() => select(steps, []), 'INVALID_STEP');
  });

  test('a path of a million keys throws TOO_DEEP', () => {
    expectPathError(() => select(Array(1e6).fill('a'), {}), 'TOO_DEEP');
  });
});
