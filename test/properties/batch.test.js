// `flow` runs consecutive stages as a batch, which writes into its own copies. The oracle applies the
// same stages one by one.

import fc from 'fast-check';
import * as s from 'specter-ts';
import { expect, test } from 'vitest';
import { anyData, anyUnusualData, forAll, outcomeOf } from '../support/arbitraries.js';
import { childrenOf, everythingIn, fingerprint } from '../support/fingerprint.js';

const RUNS = 4000;

/** Its getter hands the instance itself to the test, as user code could. */
const classWithGetter = (see) =>
  class Box {
    get peek() {
      return see(this).a;
    }
  };

const STEPS = [
  (key) => (typeof key === 'object' ? s.keypath(key) : key),
  s.must,
  s.keypath,
  (key) => [s.keypath(key), s.DEFINED],
  (key) => s.path([s.keypath(key)]),
  (key) => (/^\d$/.test(String(key)) ? s.fieldPath(`[${key}]`, { pad: true }) : s.keypath(key)),
];

/** Each creates a stage. `see` records a value that user code has received. */
const STAGES = [
  (path, { n }) => s.setval(path, n),
  (path) => s.setval(path, s.NONE),
  (path) => s.setval(path, undefined),
  (path, { constant }) => s.setval(path, constant),
  (path, { n }) => s.setval([path, s.fieldPath('[]')], n),
  (path, { see }) => s.transform(path, see),
  (path, { see }) => s.transform(path, (value) => ({ a: see(value), b: value })),
  (path, { see, seen }) => s.transform(path, (value) => (see(value), seen[0][0])),
  (path, { see, n }) =>
    s.transform(path, (value) => s.pipe([see(value)], s.setval(1, n), s.setval(2, n))),
  (path, { n }) => s.flow(s.setval([path, 'b'], n), s.flow(), s.setval([path, 'c'], n)),
  (path, { see, n }) => s.setval([path, (value) => (see(value), true), 'a'], n),
  (_, { see }) => see,
  (_, { see, n }) => (n % 4 ? s.transform(s.DEFINED, see) : s.setval(s.DEFINED, s.NONE)),
];

/** Each step of a route is the choice of a child, and the index of a way to write that step. */
const anyRoute = (length) =>
  fc.array(fc.tuple(fc.oneof(fc.nat(1), fc.nat(7)), fc.nat(STEPS.length - 1)), length);

const anyStage = fc.record({
  kind: fc.oneof(fc.nat(5), fc.nat(STAGES.length - 1)),
  shared: fc.integer({ min: 1, max: 3 }),
  rest: anyRoute({ maxLength: 2 }),
});

/** The stages start with parts of one route, so that they meet in the same containers. */
const anyPlans = fc
  .tuple(
    anyRoute({ minLength: 3, maxLength: 3 }),
    fc.array(anyStage, { minLength: 2, maxLength: 8 }),
  )
  .map(([common, stages]) =>
    stages.map(({ kind, shared, rest }) => ({
      kind,
      route: [...common.slice(0, shared), ...rest],
    })),
  );

/** A path that follows the data as far as it has containers. */
function pathThrough(data, route) {
  const steps = [];
  let value = data;
  for (const [choice, style] of route) {
    const absent = Array.isArray(value) ? [value.length, value.length + 1] : ['a', 'peek', 0];
    const children = [...childrenOf(value), ...absent.map((key) => [key])];
    const [key, child] = children[choice % children.length];
    steps.push(STEPS[style](key));
    if (child != null && Object(child) !== child) break;
    value = child;
  }
  return steps;
}

/** Shows which places in a value hold the same object. */
const aliasesIn = (value) => everythingIn(value).map((each, _, all) => all.indexOf(each));

/** Runs the stages, and returns the outcome as text, with all that the user's code has seen. */
function trial(contents, plans, apply) {
  const seen = [];
  const see = (value) => (seen.push([value, fingerprint(value)]), value);
  const data = see({ contents, box: Object.assign(new (classWithGetter(see))(), { a: { a: 1 } }) });
  const constant = see({ a: [1], b: {} });
  const stages = plans.map(({ kind, route }, n) =>
    STAGES[kind](pathThrough(data, route), { n, constant, see, seen }),
  );
  const { value, error } = outcomeOf(() => apply(data, stages));
  return {
    result: error ?? fingerprint(value, [data, constant]),
    aliases: aliasesIn(value),
    seen: seen.map(([, text]) => text),
    changed: seen.filter(([each, text]) => fingerprint(each) !== text),
  };
}

const oneByOne = (data, stages) => stages.reduce((value, stage) => stage(value), data);

test('a batch returns what its stages return one by one, and changes nothing that was seen', () => {
  forAll(RUNS, fc.oneof(anyData, anyUnusualData), anyPlans, (contents, stages) => {
    const batched = trial(contents, stages, s.pipe);
    expect(batched.changed).toEqual([]);
    expect(batched).toEqual(trial(contents, stages, oneByOne));
  });
});
