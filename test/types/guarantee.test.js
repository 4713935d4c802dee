// Tests the types in both directions. A call that compiles must pass its callbacks, and return,
// values of the declared types, or throw a `PathError`. A call that is correct must compile.
//
// `SEED` in the environment draws other calls, and `RUNS` sets how many.

import { beforeAll, expect, test } from 'vitest';
import { runsOf } from '../support/effort.js';
import { drawCalls } from './guarantee/calls.js';
import { drawCorrectCalls } from './guarantee/correct-calls.js';
import { ENTRIES, runTrial } from './guarantee/trial.js';

/** Exports that the guarantee says nothing about. */
const NOT_DRAWN = {
  'their types are declared by the user': [
    'unchecked',
    'defineNav',
    'defineContainer',
    'lazyPath',
    'protocolPath',
  ],
  'they go where no type says': ['walker', 'PREWALK', 'POSTWALK'],
  'they neither give nor store a value of the state': ['configure', 'explain', 'PathError'],
};

/** Half of the calls are doubtful on purpose. A checker that refuses more would pass too easily. */
const LEAST_SHARE_THAT_COMPILES = 0.5;

/** The correct calls that do not compile meet the limits of inference that docs/types.md lists. */
const LEAST_SHARE_OF_CORRECT_CALLS = 0.98;

const SEED = Number(process.env.SEED ?? 1);

let trial;
let correctTrial;

beforeAll(async () => {
  trial = await runTrial(drawCalls, SEED, runsOf(40_000));
});

beforeAll(async () => {
  correctTrial = await runTrial(drawCorrectCalls, SEED, runsOf(10_000));
});

test('no call that compiles breaks a type', () => {
  expect(trial.violations.slice(0, 5)).toEqual([]);
});

test('most calls compile', () => {
  const share = trial.compiled.length / trial.calls.length;
  console.log(`${(share * 100).toFixed(1)}% of ${trial.calls.length} calls compile`);
  expect(share).toBeGreaterThan(LEAST_SHARE_THAT_COMPILES);
});

test('nearly all correct calls compile', () => {
  const { calls, compiled, errors } = correctTrial;
  const share = compiled.length / calls.length;
  console.log(`${(share * 100).toFixed(1)}% of ${calls.length} correct calls compile`);
  const examples = [...errors].slice(0, 5).map(([at, error]) => `${calls[at].source}\n${error}`);
  expect(share, examples.join('\n\n')).toBeGreaterThan(LEAST_SHARE_OF_CORRECT_CALLS);
});

test('the calls that are correct by construction keep their types', () => {
  expect(correctTrial.violations.slice(0, 5)).toEqual([]);
});

test('every other export is in some call that ran', () => {
  const used = new Set(trial.compiled.flatMap(({ source }) => source.match(/\w+/g)));
  const names = Object.values(ENTRIES).flatMap(Object.keys);
  expect(names.filter((name) => !used.has(name)).sort()).toEqual(
    Object.values(NOT_DRAWN).flat().sort(),
  );
});
