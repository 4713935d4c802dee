// The walk: the one definition of what a path means. It reads the path as it stands, and composes
// nothing. Keys and predicates, the commonest steps, are handled in its loop.

import {
  type Fields,
  OBJECT_PROTOTYPE,
  getPrototypeOf,
  hasOwn,
  is,
  isArray,
  toString,
} from '../../core/forms.js';
import { readKey, withOwnField, writeKey } from '../../core/keys.js';
import {
  KIND,
  type Kind,
  type Leg,
  type Navigator,
  type OnMatch,
  type Trail,
  type ValueFn,
} from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { implicitNav, unmatched } from '../../core/steps.js';

export const NOTHING_COLLECTED: readonly unknown[] = [];

export const stepsOf = (path: unknown): readonly unknown[] => (isArray(path) ? path : [path]);

/** Every leg but the first of a walk is made here, so that all have one hidden class. */
function legAfter(
  from: Leg,
  steps: readonly unknown[],
  outer: Leg | undefined,
  resumeAt: number,
  collected: readonly unknown[],
  depth: number,
  trail = from.trail,
): Leg {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method of a leg
  const { next, onMatch, writing } = from;
  return { next, steps, outer, resumeAt, onMatch, writing, collected, depth, trail };
}

/** A leg for nested steps, after which `leg` goes on at `at`. */
export function legInto(steps: readonly unknown[], at: number, leg: Leg, isDeeper?: boolean): Leg {
  const depth = isDeeper ? leg.depth + 1 : leg.depth;
  // After a last step there is nothing to come back to, so recursion builds no chain of legs.
  return at < leg.steps.length
    ? legAfter(leg, steps, leg, at, leg.collected, depth)
    : legAfter(leg, steps, leg.outer, leg.resumeAt, leg.collected, depth);
}

export const withCollected = (leg: Leg, collected: readonly unknown[]): Leg =>
  legAfter(leg, leg.steps, leg.outer, leg.resumeAt, collected, leg.depth);

/** The outer leg, with what the inner one has gathered. */
const legOutOf = ({ collected, trail }: Leg, outer: Leg): Leg =>
  collected === outer.collected && trail === outer.trail
    ? outer
    : legAfter(outer, outer.steps, outer.outer, outer.resumeAt, collected, outer.depth, trail);

const movedTo = (value: unknown, key: unknown, leg: Leg, at: number): Leg =>
  legAfter(
    leg,
    leg.steps,
    leg.outer,
    leg.resumeAt,
    leg.collected,
    leg.depth,
    leg.trail?.to(value, key, leg, at),
  );

/** Hands a match to the operation, when values have been collected. */
export function reportCollected(
  onMatch: OnMatch,
  value: unknown,
  collected: readonly unknown[],
  writing: boolean,
): unknown {
  if (!writing) return onMatch([...collected, value]);
  return collected.length === 1 ? onMatch(collected[0], value) : onMatch(...collected, value);
}

/**
 * Recursion has a frame of this for nearly every step, so it has few variables. It is one function
 * on purpose: cold code pays for every call, and V8 would compile smaller parts anew into each caller.
 */
function next(this: Leg, value: unknown, at: number, key?: unknown): unknown {
  let leg = this.trail === undefined ? this : movedTo(value, key, this, at);
  // Each way out of the loop leaves the result in `value`.
  steps: for (;;) {
    if (at >= leg.steps.length) {
      if (leg.outer === undefined) {
        // A callback must not get the leg as `this`.
        value =
          leg.collected.length === 0
            ? (0, leg.onMatch)(value)
            : reportCollected(leg.onMatch, value, leg.collected, leg.writing);
        break;
      }
      at = leg.resumeAt;
      leg = legOutOf(leg, leg.outer);
      continue;
    }
    let step = leg.steps[at];
    at += 1;

    if (typeof step !== 'string') {
      let kind: Kind | undefined;
      while (typeof step === 'object' && !isArray(step)) {
        kind = (step as Partial<Navigator>)[KIND];
        if (kind === undefined) step = implicitNav(step as object);
        else if (kind.route !== undefined) step = kind.route(value, (step as Navigator).arg, leg);
        else {
          value = (leg.writing ? kind.transform : kind.select)(
            value,
            (step as Navigator).arg,
            at,
            leg,
          );
          break steps;
        }
      }
      if (typeof step === 'function') {
        if ((step as ValueFn)(value)) continue;
        value = unmatched(value, leg);
        break;
      }
      if (typeof step === 'object') {
        if ((step as unknown[]).length === 0) continue;
        leg = legInto(step as unknown[], at, leg, kind?.recursive);
        at = 0;
        continue;
      }
    }

    // The step is a key. A plain object's own is by far the commonest, and needs no other test.
    // Only a copy depends on the prototype, which is slower to get than the constructor.
    const isOwn =
      value != null &&
      (leg.writing ? getPrototypeOf(value) === OBJECT_PROTOTYPE : value.constructor === Object) &&
      toString.call(value) === '[object Object]' &&
      hasOwn(value, step);
    const child = isOwn ? (value as Fields)[step as PropertyKey] : readKey(value, step);
    if (leg.writing) {
      const edited = leg.next(child, at, step);
      if (is(child, edited)) break;
      value =
        !isOwn || edited === NONE
          ? writeKey(value, step, edited)
          : withOwnField(value as Fields, step as PropertyKey, edited);
      break;
    }
    value = child;
    if (leg.trail !== undefined) leg = movedTo(value, step, leg, at);
  }
  return leg.trail === undefined ? value : leg.trail.back(value);
}

/** Runs a path whose steps have been checked. */
export function walk(
  steps: readonly unknown[],
  data: unknown,
  onMatch: OnMatch,
  writing: boolean,
  collected = NOTHING_COLLECTED,
  depth = 0,
  trail?: Trail,
): unknown {
  const leg: Leg = {
    next,
    steps,
    outer: undefined,
    resumeAt: 0,
    onMatch,
    writing,
    collected,
    depth,
    trail,
  };
  return leg.next(data, 0);
}
