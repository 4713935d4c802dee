import { expect, test } from 'vitest';
import { anyChoices, anyData, drawPath, forAll, outcomeOf } from '../support/arbitraries.js';
import { runsOf } from '../support/effort.js';
import { fingerprint } from '../support/fingerprint.js';
import { DISPENSE, getIn, locate, select } from '../support/library.js';

const RUNS = 1500;

/** The two calls have different paths, and a message ends with its path. */
const withoutPath = (error) => error?.replace(/ Path: .*/s, '');

test('locate returns the same values as select, and getIn finds each exact match at its keys', () => {
  let exact = 0;
  forAll(RUNS, anyData, anyChoices, (data, choices) => {
    const path = drawPath(data, choices);
    const located = outcomeOf(() => locate(path, data));
    const selected = outcomeOf(() => select([path, DISPENSE], data));
    expect(
      fingerprint(withoutPath(located.error) ?? located.value.map(({ value }) => value), data),
    ).toBe(fingerprint(withoutPath(selected.error) ?? selected.value, data));
    for (const match of located.value?.filter((each) => each.exact) ?? []) {
      expect(getIn(data, match.keys)).toBe(match.value);
      exact += match.keys.length > 0;
    }
  });
  expect(exact).toBeGreaterThan(runsOf(RUNS) / 10);
});
