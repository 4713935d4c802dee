import { type End, compose } from '../compile/compose.js';
import { requireFunction } from '../core/errors.js';
import { type Kind, type Link, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { CheckedSteps, Context } from '../core/types/check.js';
import type { Callback, Calling } from '../core/types/narrow.js';
import type { InlineNav, Nav } from '../core/types/nav.js';
import type { Fresh, Place } from '../core/types/place.js';
import type { CollectedAt, Columns } from '../core/types/results.js';
import type { Walk } from '../core/types/walk.js';

type Restored<To, Collected> = To extends Place
  ? Place<To['read'], To['write'], To['removable'], Collected>
  : To;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    collected: Calling<Arg, Columns<CollectedAt<From>>, From>;
    withFreshCollected: Restored<Walk<Fresh<From>, Arg>, CollectedAt<From>>;
    DISPENSE: Fresh<From>;
  }
}

const linkTest: Link<End> = (next, test, collected, writing) => (value) => {
  if (test(...collected)) return next(value);
  return writing ? value : NONE;
};

const TEST: Kind<End> = { name: 'collected', select: linkTest, transform: linkTest };

// The rest of the path holds on to the outer stack, so the inner one ends with these steps.
const linkFresh: Link<unknown> = (next, path, _, writing) => compose(next, path, [], writing);

const FRESH: Kind<unknown> = {
  name: 'withFreshCollected',
  select: linkFresh,
  transform: linkFresh,
};

const linkDispense: Link<undefined> = (next, _, collected) => (value) => {
  const dropped = collected.splice(0);
  try {
    return next(value);
  } finally {
    for (const each of dropped) collected.push(each);
  }
};

/**
 * Stays if the test passes for the values collected so far, given as its arguments. `NONE` does
 * what it does at the step before.
 *
 * @example
 * ```ts
 * setval([KEYED_VALS, collected((index) => index % 2)], NONE, ['a', 'b', 'c']); // => ['a', 'c']
 * ```
 * @group Collectors
 */
export function collected<From, Test extends Callback<From, Columns<CollectedAt<Context<From>>>>>(
  test: Test,
): InlineNav<'collected', Test, From> {
  return createNav(TEST, requireFunction('collected', test));
}

/**
 * Goes along the path with nothing collected, and afterwards has the values from before it again.
 * `NONE` does what it does at the end of the path.
 *
 * @example
 * ```ts
 * select(withFreshCollected(KEYED_VALS, collected((index) => index > 0)), ['a', 'b']); // => ['b']
 * ```
 * @group Collectors
 */
export function withFreshCollected<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Fresh<Context<From>>, Steps>
): InlineNav<'withFreshCollected', Steps, From> {
  return createNav(FRESH, path);
}

/**
 * Stays, and drops the values collected so far. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * select([KEYED_VALS, collected((key) => key !== 'a'), DISPENSE], { a: 1, b: 2 }); // => [2]
 * ```
 * @group Collectors
 */
export const DISPENSE: Nav<'DISPENSE'> = /* @__PURE__ */ createNav(
  { name: 'DISPENSE', select: linkDispense, transform: linkDispense },
  undefined,
);
