import { deepFreeze } from '../../support/freeze.js';
import { generated } from '../../support/generated.js';
import { expect } from 'vitest';
import { fingerprint } from '../../support/fingerprint.js';
import * as arbitraries from '../../support/arbitraries.js';

/** Gives the share of the calls meant for generated code that it answered. */
export function checkAgreement(library, name, options, tools = arbitraries) {
  const { anyChoices, anyUnrulyEdit, anyUnusualData, drawPath, forAll, outcomeOf } = tools;
  let [wanted, answered] = [0, 0];
  const inputs = [anyUnusualData, anyUnusualData, anyChoices, anyUnrulyEdit];
  forAll({ numRuns: 4000, ...options }, ...inputs, (data, otherData, choices, edit) => {
    let calls = [];
    const log = (args) => calls.push(args);
    library.configure({ codegen: false });
    const path = drawPath(data, choices, { log, unruly: true });
    const observe = (codegen, input) => {
      library.configure({ codegen });
      const before = generated.runs;
      const callback = name === 'transform' ? [(...args) => (log(args), edit(...args))] : [];
      calls = [];
      const outcome = outcomeOf(() => library[name](path, ...callback, deepFreeze(input)));
      if (!codegen) expect(generated.runs).toBe(before);
      else [wanted, answered] = [wanted + 1, answered + (generated.runs > before)];
      // Endless recursion ends where the stack does, and the engines' frames differ in size.
      return outcome.error?.startsWith('TOO_DEEP')
        ? 'TOO_DEEP'
        : fingerprint([outcome, calls], input);
    };
    for (const input of [data, otherData])
      expect(observe('eager', input)).toBe(observe(false, input));
  });
  return answered / wanted;
}
