import { describe, expect, test } from 'vitest';
import { expectExactly, expectUnchanged } from '../support/expectations.js';
import {
  ALL,
  NONE,
  expectPathError,
  flow,
  identity,
  inc,
  isEven,
  pipe,
  setval,
  transform,
} from '../support/library.js';

const double = (n) => n * 2;

describe('flow', () => {
  test('flow applies updaters from left to right, and skips false, null and undefined', () => {
    expectExactly(flow(inc, false, double, null, undefined)(1), 4);
  });

  test('flow flattens nested arrays of updaters', () => {
    expectExactly(flow([inc, false, [double]], [], inc)(1), 5);
  });

  test('flow runs 200,000 updaters without overflowing the stack', () => {
    expectExactly(flow(Array(200_000).fill(inc))(0), 200_000);
  });

  test('flow skips every falsy stage, such as the result of `list.length && updater`', () => {
    expectExactly(flow(0, inc, '', [NaN, 0n, -0, double])(1), 4);
  });

  test('flow throws TOO_DEEP for an array that contains itself', () => {
    const endless = [];
    endless.push(endless);
    expectPathError(() => flow(endless), 'TOO_DEEP');
  });

  test('flow with no updaters returns the same reference', () => {
    expectUnchanged({}, (data) => flow()(data));
  });

  test('flow returns the same reference if no updater changes anything', () => {
    expectUnchanged({ a: 1 }, (data) => flow(setval('a', 1), transform('a', identity))(data));
  });

  test('flow stops at NONE, so the match is removed and later updaters never see it', () => {
    const update = flow(
      (n) => (isEven(n) ? NONE : n),
      (n) => (n === NONE ? expect.unreachable() : n + 10),
    );
    expectExactly(transform(ALL, update, [1, 2]), [11]);
  });

  test('flow names itself in the error if an argument is not an updater', () => {
    expectPathError(() => flow(inc, 1), 'INVALID_ARGUMENT', /^flow needs updaters/);
  });
});

describe('pipe', () => {
  test('pipe accepts an array of updaters', () => {
    expectExactly(
      pipe(
        { a: 1, b: 2, c: 3 },
        ['a', 'b'].map((key) => setval(key, NONE)),
      ),
      { c: 3 },
    );
  });

  test('pipe passes the result of each updater to the next, and skips false', () => {
    const result = pipe({ a: 1 }, transform('a', inc), false, (data) => setval('b', data.a, data));
    expectExactly(result, { a: 2, b: 2 });
  });

  test('pipe accepts undefined as data, with no updaters', () => {
    expectExactly(pipe(undefined), undefined);
  });

  test('pipe empties the data if an updater returns NONE', () => {
    expectExactly(
      pipe([1], () => NONE),
      [],
    );
  });

  test('pipe suggests leaving the data out if it receives a result in place of an updater', () => {
    const result = setval('a', 1, {});
    expectPathError(() => pipe({}, result), 'INVALID_ARGUMENT', /Leave the data out/);
  });

  test('pipe throws if it is called without arguments', () => {
    expectPathError(() => pipe(), 'INVALID_ARGUMENT');
  });
});
