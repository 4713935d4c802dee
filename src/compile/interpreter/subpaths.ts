// For navigators that run a path of their own, apart from the path that they stand in.

import { isArray } from '../../core/forms.js';
import type { RunContext, OnMatch, ValueFn } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { READING } from '../operation.js';
import { NOTHING_COLLECTED, stepsOf, interpret } from './interpret.js';

export const identity: ValueFn = (value) => value;

/** The path's predicate, if that is all that it is. */
export function solePredicate(path: unknown): ValueFn | undefined {
  const only = isArray(path) && path.length === 1 ? path[0] : path;
  return typeof only === 'function' ? (only as ValueFn) : undefined;
}

/** Whether the path matches anything in the value. It sees the `collected` values. */
export function passes(
  path: unknown,
  value: unknown,
  context: RunContext,
  collected = context.collected,
): unknown {
  const test = solePredicate(path);
  if (test) return test(value);
  const steps = stepsOf(path);
  // The condition of an "otherwise" branch, which a recursion meets at every leaf.
  if (steps.length === 0 && value !== NONE) return true;
  return interpret(steps, value, identity, READING, collected, context.depth) !== NONE;
}

/** Runs the path as an operation of its own, which starts with nothing collected. */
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

/** Adds each match to the array, and asks for more. */
export const pushInto =
  (matches: unknown[]): OnMatch =>
  (match) => {
    matches.push(match);
    return NONE;
  };
