import { expect, test } from 'vitest';
import {
  anyChoices,
  anyData,
  anyEdit,
  drawPath,
  forAll,
  keep,
  outcomeOf,
} from '../support/arbitraries.js';
import { everythingIn, fingerprint } from '../support/fingerprint.js';
import { NONE, fold, select, selectFirst, selectedAny, transform } from '../support/library.js';
import * as unfrozen from 'specter-ts';

const RUNS = 1500;

test('an identity transform returns the same reference, except through views that write back', () => {
  forAll(RUNS, anyData, anyChoices, (data, choices) => {
    const path = drawPath(data, choices, { without: ['writes back'] });
    const outcome = outcomeOf(() => transform(path, keep, data));
    if (!outcome.error) expect(outcome.value).toBe(data);
  });
});

test('transform visits the values that select returns, in the same order', () => {
  forAll(RUNS, anyData, anyChoices, (data, choices) => {
    const path = drawPath(data, choices, { without: ['writes back', 'inserts'] });
    const visited = [];
    const note = (...args) => (visited.push(args.length > 1 ? args : args[0]), args.at(-1));
    const written = outcomeOf(() => (transform(path, note, data), visited));
    expect(fingerprint(written, data)).toBe(
      fingerprint(
        outcomeOf(() => select(path, data)),
        data,
      ),
    );
  });
});

test('selectFirst, selectedAny and fold agree with select', () => {
  forAll(RUNS, anyData, anyChoices, (data, choices) => {
    const path = drawPath(data, choices);
    const { value: matches } = outcomeOf(() => select(path, data));
    if (!matches) return;
    expect(fingerprint(selectFirst(path, data), data)).toBe(fingerprint(matches[0], data));
    expect(selectedAny(path, data)).toBe(matches.length > 0);
    expect(fold(path, (count) => count + 1, 0, data)).toBe(matches.length);
  });
});

test('transform neither mutates nor freezes its input', () => {
  forAll(RUNS, anyData, anyChoices, anyEdit, (data, choices, edit) => {
    const before = fingerprint(data);
    outcomeOf(() => unfrozen.transform(drawPath(data, choices), edit, data));
    expect(fingerprint(data)).toBe(before);
    expect(
      everythingIn(data).filter((each) => Object(each) === each && Object.isFrozen(each)),
    ).toEqual([]);
  });
});

test('NONE never reaches a callback or a result', () => {
  forAll(RUNS, anyData, anyChoices, anyEdit, (data, choices, edit) => {
    const seen = [];
    const path = drawPath(data, choices, { log: (args) => seen.push(args) });
    seen.push(
      outcomeOf(() => transform(path, (...args) => (seen.push(args), edit(...args)), data)),
    );
    const isEndless = seen.at(-1).error?.startsWith('TOO_DEEP');
    // Infinite recursion builds values that are too large to search, so check only the first calls.
    if (isEndless) seen.length = Math.min(seen.length, 20);
    seen.push(outcomeOf(() => select(path, data)));
    expect(fingerprint(seen)).not.toContain(String(NONE));
    expect(everythingIn(seen)).not.toContain(NONE);
  });
});

test('most random paths fit their data and match something, so the properties above test real cases', () => {
  const outcomes = [];
  forAll(500, anyData, anyChoices, (data, choices) => {
    outcomes.push(outcomeOf(() => selectedAny(drawPath(data, choices), data)));
  });
  expect(outcomes.filter(({ value }) => value).length / outcomes.length).toBeGreaterThan(0.5);
  expect(outcomes.filter(({ error }) => error).length / outcomes.length).toBeLessThan(0.25);
});
