// A call that compiles gives its callbacks, and returns, values of the declared types, or throws a
// `PathError`. `SEED` in the environment draws other calls, and `RUNS` sets how many.

import { beforeAll, expect, test } from 'vitest';
import { runsOf } from '../support/effort.js';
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

let trial;

beforeAll(async () => {
  trial = await runTrial(Number(process.env.SEED ?? 1), runsOf(40_000));
});

test('no call that compiles breaks a type', () => {
  expect(trial.violations.slice(0, 5)).toEqual([]);
});

test('most calls compile', () => {
  const share = trial.compiled.length / trial.calls.length;
  console.log(`${(share * 100).toFixed(1)}% of ${trial.calls.length} calls compile`);
  expect(share).toBeGreaterThan(LEAST_SHARE_THAT_COMPILES);
});

test('every other export is in some call that ran', () => {
  const used = new Set(trial.compiled.flatMap(({ source }) => source.match(/\w+/g)));
  const names = Object.values(ENTRIES).flatMap(Object.keys);
  expect(names.filter((name) => !used.has(name)).sort()).toEqual(
    Object.values(NOT_DRAWN).flat().sort(),
  );
});
