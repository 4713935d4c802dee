import { NOTHING_COLLECTED, withCollected } from '../../compile/interpreter/interpret.js';
import { type Kind, type Visit, createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { WithoutCollected } from '../../core/types/place.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    DISPENSE: WithoutCollected<From>;
  }
}

const visit: Visit<readonly unknown[]> = (value, collected, at, context) =>
  withCollected(context, collected).next(value, at);

/** Replaces the values collected so far with its argument. */
export const SET_COLLECTED: Kind<readonly unknown[]> = {
  name: 'DISPENSE',
  select: visit,
  transform: visit,
};

/**
 * Discards the values collected so far, and continues from the current value.
 *
 * @example
 * ```ts
 * select([KEYED_VALS, collected((key) => key !== 'a'), DISPENSE], { a: 1, b: 2 }); // => [2]
 * ```
 * @see {@link withFreshCollected}
 * @group Collectors
 */
export const DISPENSE: Nav<'DISPENSE'> = /* @__PURE__ */ createNav(
  SET_COLLECTED,
  NOTHING_COLLECTED,
);
