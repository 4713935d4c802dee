import { describe, test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import { ALL, expectPathError, nilToVal, selectExactlyOne, selectOne } from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

describe('selectOne', () => {
  test('selectOne returns undefined if nothing matches', () => {
    expectExactly(selectOne(ALL, []), undefined);
  });

  test('selectOne throws on two matches, even if both are undefined', () => {
    expectPathError(() => selectOne(ALL, [undefined, undefined]), 'TOO_MANY_MATCHES', /selectOne/);
  });

  test('selectOne without data returns a function of the data, and undefined counts as data', () => {
    expectDataLastForm(selectOne, nilToVal(1));
  });
});

describe('selectExactlyOne', () => {
  test('selectExactlyOne accepts a single match that is undefined', () => {
    expectExactly(selectExactlyOne(ALL, [undefined]), undefined);
  });

  test('selectExactlyOne throws if nothing matches', () => {
    expectPathError(() => selectExactlyOne(ALL, []), 'NO_MATCH');
  });

  test('selectExactlyOne throws on two matches', () => {
    expectPathError(() => selectExactlyOne(ALL, [1, 2]), 'TOO_MANY_MATCHES', /selectExactlyOne/);
  });

  test('selectExactlyOne without data returns a function of the data, and undefined counts as data', () => {
    expectDataLastForm(selectExactlyOne, nilToVal(1));
  });
});
