// A bridge call does to a draft what the plain recipe would. Each random recipe runs twice: with its
// bridge calls, and with the oracle's mutations in their place.

import fc from 'fast-check';
import * as immer from 'immer';
import { describe, expect, test } from 'vitest';
import { forAll } from '../../support/arbitraries.js';
import { runsOf } from '../../support/effort.js';
import { childrenOf, everythingIn, fingerprint } from '../../support/fingerprint.js';
import { act, anyRecipe, startRun } from './recipe/actions.js';
import { mayHitPatchBug } from './recipe/immer-bugs.js';
import { Skip } from './recipe/oracle.js';
import { initial } from './recipe/state.js';

immer.enableMapSet();
immer.enablePatches();

const RUNS = 3000;

const holdsOneRow = ({ rows, picked, selected }) => rows[0] === selected && picked.has(selected);

/** The new state, and the ways in which the state or its patches are wrong. */
function outcomeOf(actions, { isFrozen, autoFreeze }, isOracle) {
  const state = isFrozen ? immer.freeze(initial(), true) : initial();
  const oldValues = everythingIn(state);
  const host = new immer.Immer({ autoFreeze });
  let run;
  const [next, patches, inverse] = host.produceWithPatches(state, (draft) => {
    run = startRun({ state, immer: host, draft, isOracle });
    for (const action of actions) act(action, run);
  });
  const checksPatches = !mayHitPatchBug(state, next, actions);
  const faults = {
    'a draft is left': everythingIn(next).some(immer.isDraft),
    'the old state changed': fingerprint(state) !== fingerprint(initial()),
    'a part of the old state was replaced': everythingIn(state).some(
      (value, at) => value !== oldValues[at],
    ),
    "the caller's value changed": run.changedValues().length > 0,
    'one object became several': next.selection !== null && !holdsOneRow(next.selection),
    'the patches are wrong':
      checksPatches && sorted(immer.applyPatches(state, patches)) !== sorted(next),
    'the inverse is wrong':
      checksPatches && sorted(immer.applyPatches(next, inverse)) !== sorted(state),
  };
  return { state, next, faults: Object.keys(faults).filter((name) => faults[name]) };
}

/** Patches do not keep the order of a Map. */
const sorted = (state) => fingerprint({ ...state, map: new Map([...state.map].sort()) });

/** The places in the result that hold an object of the old state. */
const sharedPlaces = ({ state, next }) => {
  const old = new Set(everythingIn(state).filter((value) => Object(value) === value));
  const walk = (value, place) =>
    old.has(value)
      ? [place]
      : childrenOf(value).flatMap(([name, child]) => walk(child, `${place}${name}/`));
  return walk(next, '/');
};

const anyHost = fc.record({ isFrozen: fc.boolean(), autoFreeze: fc.boolean() });

function checkRecipes() {
  const counts = { compared: 0, skipped: 0, 'wrong in Immer': 0 };
  forAll(RUNS, anyRecipe, anyHost, (actions, host) => {
    let expected;
    try {
      expected = outcomeOf(actions, host, true);
    } catch (error) {
      if (error instanceof Skip) return void counts.skipped++;
    }
    // The recipe fails without us, so there is nothing to compare with.
    if (!expected || expected.faults.length > 0) return void counts['wrong in Immer']++;
    const actual = outcomeOf(actions, host, false);
    expect(fingerprint(actual.next)).toBe(fingerprint(expected.next));
    expect(actual.next.price.cents).toBe(expected.next.price.cents);
    expect(actual.faults).toEqual([]);
    const shared = sharedPlaces(actual);
    expect(
      sharedPlaces(expected).filter((place) => !shared.some((each) => place.startsWith(each))),
    ).toEqual([]);
    counts.compared++;
  });
  console.log(`Immer ${process.env.IMMER ?? 'latest'}:`, counts);
  expect(counts.compared).toBeGreaterThan(runsOf(RUNS) * 0.7);
}

test('bridge calls among plain writes return what the plain recipe returns', checkRecipes);

// It cannot be turned off again, so this comes last.
describe.runIf('enableArrayMethods' in immer)('with enableArrayMethods', () => {
  test('bridge calls still return what the plain recipe returns', () => {
    immer.enableArrayMethods();
    checkRecipes();
  });
});
