import { expect, test, vi } from 'vitest';
import { interpret } from '../../src/compile/compose.js';
import { shapeOf } from '../../src/compile/shapes.js';
import {
  anyChoices,
  anyData,
  anyEdit,
  drawPath,
  forAll,
  outcomeOf,
} from '../support/arbitraries.js';
import { fingerprint } from '../support/fingerprint.js';
import { configure, select, selectFirst, transform } from '../support/library.js';

vi.mock('../../src/compile/limits.js', async (original) => ({
  ...(await original()),
  HOT_CALLS: 1,
}));
vi.mock('../../src/compile/compose.js', { spy: true });

const operations = {
  select: (path, _, data) => select(path, data),
  selectFirst: (path, _, data) => selectFirst(path, data),
  transform,
};

test.each(Object.entries(operations))(
  'the engines agree on %s: values, key order, prototypes, sharing, errors and callbacks',
  (_, operation) => {
    forAll(4000, anyData, anyData, anyChoices, anyEdit, (data, otherData, choices, edit) => {
      let calls = [];
      const log = (args) => calls.push(args);
      const path = drawPath(data, choices, { log });
      const observe = (codegen, input) => {
        configure({ codegen });
        vi.mocked(interpret).mockClear();
        calls = [];
        const outcome = outcomeOf(() =>
          operation(path, (...args) => (log(args), edit(...args)), input),
        );
        expect(interpret).toHaveBeenCalledTimes(codegen && shapeOf(operations, path) ? 0 : 1);
        // Endless recursion ends where the stack does, and the engines' frames differ in size.
        return outcome.error?.startsWith('TOO_DEEP')
          ? 'TOO_DEEP'
          : fingerprint([outcome, calls], input);
      };
      expect(observe(true, data)).toBe(observe(false, data));
      expect(observe(true, otherData)).toBe(observe(false, otherData));
    });
  },
);
