import { describe, expect, test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import { ALL, KEYED_VALS, must, nilToVal, selectFirst, selectedAny } from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

describe('selectFirst', () => {
  test('selectFirst stops at the first match', () => {
    expectExactly(selectFirst([ALL, (n) => n < 2 || expect.unreachable()], [1, 2]), 1);
  });

  test('selectFirst returns undefined if nothing matches', () => {
    expectExactly(selectFirst(ALL, []), undefined);
  });

  test('selectFirst returns the collected values together with the match', () => {
    expectExactly(selectFirst(KEYED_VALS, ['a']), [0, 'a']);
  });

  test('selectFirst without data returns a function of the data, and undefined counts as data', () => {
    expectDataLastForm(selectFirst, nilToVal(1));
  });
});

describe('selectedAny', () => {
  test('selectedAny stops at the first match, even if that match is undefined', () => {
    expectExactly(selectedAny([ALL, (n) => !n || expect.unreachable()], [undefined, 2]), true);
  });

  test('selectedAny returns false if nothing matches', () => {
    expectExactly(selectedAny(must('a'), {}), false);
  });

  test('selectedAny without data returns a function of the data, and undefined counts as data', () => {
    expectDataLastForm(selectedAny, 'a');
  });
});
