// For navigators that run a path of their own, apart from the path that they stand in.

import { isArray } from '../core/forms.js';
import type { Next } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { type End, compose, finish } from './compose.js';

export const identity: Next = (value) => value;

/** Refuses now, without any data, the steps that an operation would refuse. */
export function checkSteps(path: unknown): void {
  compose(identity, path, [], false);
}

/** A test for whether the path matches anything. It sees the values collected so far. */
export function composeTest(path: unknown, collected: unknown[]): Next {
  const only = isArray(path) && path.length === 1 ? path[0] : path;
  if (typeof only === 'function') return only as Next;
  const first = compose(identity, path, collected, false);
  return (value) => first(value) !== NONE;
}

/** The path as an operation of its own, which starts with nothing collected. */
export function composeAlone(path: unknown, end: End, writing: boolean): Next {
  const collected: unknown[] = [];
  return compose(finish(end, collected, writing), path, collected, writing);
}

/** A function that gives all matches of the path, with or without the values that it collects. */
export function composeSelect(
  path: unknown,
  withCollected: boolean,
): (value: unknown) => unknown[] {
  let matches: unknown[];
  const keep: Next = (match) => (matches.push(match), NONE);
  const gather = withCollected ? composeAlone(path, keep, false) : compose(keep, path, [], false);
  return (value) => {
    matches = [];
    gather(value);
    return matches;
  };
}
