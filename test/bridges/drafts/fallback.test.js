// The bridges on an Immer that they do not know. `src/bridges/drafts/internals.ts` explains the probes.

import fc from 'fast-check';
import { Immer, enableMapSet, freeze, isDraft } from 'immer';
import { AFTER_ELEM } from 'specter-ts';
import { setvalDraft } from 'specter-ts/immer';
import { describe, expect, test } from 'vitest';
import { Form } from '../../../src/core/forms.js';
import { internalsOf } from '../../../src/bridges/drafts/internals.js';
import { forAll } from '../../support/arbitraries.js';
import { runsOf } from '../../support/effort.js';
import { everythingIn, fingerprint } from '../../support/fingerprint.js';
import { act, anyRecipeThatHoldsNothing, startRun } from './recipe/actions.js';
import { initial } from './recipe/state.js';

enableMapSet();

const RUNS = 1000;

/** Its state has two fields that hold the base, so the probe cannot tell which one Immer uses. */
function immerWithUnknownFields(options) {
  const immer = new Immer(options);
  const { produce } = immer;
  immer.produce = (base, recipe, listener) =>
    produce(
      base,
      (draft) => {
        draft[Symbol.for('immer-state')].initialValue = base;
        return recipe(draft);
      },
      listener,
    );
  return immer;
}

/** Its `produce` copies every result, so the probe never gets back a value that it has stored. */
function immerThatCopiesResults(options) {
  const immer = new Immer(options);
  const { produce } = immer;
  immer.produce = (...args) => {
    const result = produce(...args);
    return 'container' in result ? structuredClone(result) : result;
  };
  return immer;
}

/** The probe recognises an Immer by its `finishDraft` method, and this one has none. */
const immerThatCannotBeFound = (options) =>
  Object.assign(new Immer(options), { finishDraft: undefined });

test('the probe recognises the installed Immer', () => {
  new Immer().produce({}, (draft) => {
    expect(internalsOf(draft).acceptsDrafts(Form.Object)).toBe(true);
  });
});

test('the probe finds a count of assignments, in just the Immers that keep a reliable one', () => {
  new Immer().produce({ child: {} }, (draft) => {
    const before = internalsOf(draft).assignmentCount;
    draft.other = draft.child;
    const isCounted = internalsOf(draft).assignmentCount === before + 1;
    expect(isCounted).toBe(!['9', '10', '11.0'].includes(process.env.IMMER));
  });
});

test('the probe rejects an Immer whose fields are ambiguous', () => {
  immerWithUnknownFields().produce({}, (draft) => {
    expect(internalsOf(draft)).toBeUndefined();
  });
});

test('the probe rejects the writes on an Immer that finishes them differently', () => {
  immerThatCopiesResults().produce({}, (draft) => {
    expect(internalsOf(draft).acceptsDrafts(Form.Object)).toBe(false);
  });
});

describe.each([
  ['whose fields are unknown', immerWithUnknownFields],
  ['whose writes are unproven', immerThatCopiesResults],
  ['that the probe cannot find', immerThatCannotBeFound],
])('on an Immer %s', (_, createImmer) => {
  test('a draft that is stored in a Map is a copy, so no draft is left in the state', () => {
    const next = createImmer().produce({ row: { n: 0 }, byName: new Map() }, (draft) => {
      setvalDraft(['byName', 'first'], draft.row, draft);
    });
    expect(everythingIn(next).some(isDraft)).toBe(false);
    expect(next.byName.get('first')).toEqual({ n: 0 });
    expect(next.byName.get('first')).not.toBe(next.row);
  });

  test('a stored value is a copy, which the recipe can mutate', () => {
    const constant = freeze({ tags: [] }, true);
    const next = createImmer().produce({ list: [] }, (draft) => {
      setvalDraft(['list', AFTER_ELEM], constant, draft);
      setvalDraft(['list', AFTER_ELEM], constant, draft);
      draft.list[0].tags.push('x');
    });
    expect(next.list).toEqual([{ tags: ['x'] }, { tags: [] }]);
    expect(next.list[1]).not.toBe(constant);
  });

  test('bridge calls return the same data as the plain recipe, and leave the old state alone', () => {
    let compared = 0;
    forAll(RUNS, anyRecipeThatHoldsNothing, fc.boolean(), (actions, autoFreeze) => {
      const outcomeOf = (immer, isOracle) => {
        const state = autoFreeze ? freeze(initial(), true) : initial();
        const next = immer.produce(state, (draft) => {
          const run = startRun({ state, immer, draft, isOracle });
          for (const action of actions) act(action, run);
        });
        return {
          data: fingerprint(next),
          cents: next.price.cents,
          holdsDraft: everythingIn(next).some(isDraft),
          isOldStateIntact: fingerprint(state) === fingerprint(initial()),
          isUntouchedPartShared: next.aside === state.aside,
        };
      };
      let expected;
      try {
        expected = outcomeOf(new Immer({ autoFreeze }), true);
      } catch {
        return;
      }
      expect(outcomeOf(createImmer({ autoFreeze }), false)).toEqual(expected);
      compared++;
    });
    expect(compared).toBeGreaterThan(runsOf(RUNS) * 0.7);
  });
});
