// Helpers for navigators that run a separate path of their own, such as the condition of `ifPath`.

import { isArray } from '../../core/forms.js';
import type { RunContext, OnMatch, ValueFn } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { READING } from '../operation.js';
import { NOTHING_COLLECTED, stepsOf, interpret } from './interpret.js';

export const identity: ValueFn = (value) => value;

/** Returns the predicate if the path is a single predicate, and otherwise `undefined`. */
export function solePredicate(path: unknown): ValueFn | undefined {
  const only = isArray(path) && path.length === 1 ? path[0] : path;
  return typeof only === 'function' ? (only as ValueFn) : undefined;
}

/**
 * Returns a truthy value if the path matches anything in `value`. The path starts with the given
 * `collected` values.
 */
export function passes(
  path: unknown,
  value: unknown,
  context: RunContext,
  collected = context.collected,
): unknown {
  const test = solePredicate(path);
  if (test) return test(value);
  const steps = stepsOf(path);
  // A shortcut for the empty condition of an "else" branch, which a recursion tests at every leaf.
  if (steps.length === 0 && value !== NONE) return true;
  return interpret(steps, value, identity, READING, collected, context.depth) !== NONE;
}

/** Runs the path like a separate operation: it starts with no collected values. */
export const runSubpath = (
  path: unknown,
  value: unknown,
  onMatch: OnMatch,
  writing: boolean,
  context: RunContext,
): unknown => interpret(stepsOf(path), value, onMatch, writing, NOTHING_COLLECTED, context.depth);

export function selectSubpath(path: unknown, value: unknown, context: RunContext): unknown[] {
  const matches: unknown[] = [];
  runSubpath(path, value, pushInto(matches), READING, context);
  return matches;
}

/** Creates a callback that adds each match to the array and continues the search. */
export const pushInto =
  (matches: unknown[]): OnMatch =>
  (match) => {
    matches.push(match);
    return NONE;
  };
