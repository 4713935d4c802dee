import { expect, test } from 'vitest';
import { ALL, VAL, expectPathError, isNumber, transform, walker } from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

test('an error thrown by the callback reaches the caller unchanged, and the next call works', () => {
  const error = new RangeError('mine');
  const explode = () => {
    throw error;
  };
  for (const steps of [[ALL], [VAL, walker(isNumber)]]) {
    let thrown;
    try {
      transform(steps, explode, [1]);
    } catch (caught) {
      thrown = caught;
    }
    expect(thrown).toBe(error);
    expect(transform(steps, (...args) => args.at(-1) + 1, [1])).toEqual([2]);
  }
});

test('the callback can call transform again, even with the same path', () => {
  const double = (value) =>
    isNumber(value) ? value * 2 : transform([VAL, ALL], (_, inner) => double(inner), value);
  expect(double([1, [2, [3]], 4])).toEqual([2, [4, [6]], 8]);
});

test('transform throws if the callback is undefined', () => {
  expectPathError(
    () => transform('a', undefined, {}),
    'INVALID_ARGUMENT',
    /transform needs a function/,
  );
});

test('transform throws if the data is passed in place of the callback', () => {
  expectPathError(() => transform('a', { a: 1 }), 'INVALID_ARGUMENT');
});

test('transform without data returns a function of the data, and undefined counts as data', () => {
  expectDataLastForm(transform, 'a', String);
});
