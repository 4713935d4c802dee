import { expect, test } from 'vitest';
import {
  anyChoices,
  anyData,
  anyEdit,
  drawPath,
  forAll,
  outcomeOf,
} from '../support/arbitraries.js';
import { fingerprint } from '../support/fingerprint.js';
import { convert, flow, pipe, transform } from '../support/library.js';

const RUNS = 1500;

test('pipe and flow apply their updaters in order, and convert behaves like transform', () => {
  forAll(RUNS, anyData, anyChoices, anyEdit, (data, choices, edit) => {
    const path = drawPath(data, choices);
    const update = transform(path, edit);
    const { value: expected } = outcomeOf(() => [update(update(data))]);
    if (!expected) return;
    for (const result of [
      pipe(data, update, false, convert(path, edit)),
      flow(update, flow(update))(data),
    ])
      expect(fingerprint([result], data)).toBe(fingerprint(expected, data));
  });
});
