import { fail } from '../core/errors.js';
import { isArray } from '../core/forms.js';
import type { Kind, Link, Next } from '../core/navigator.js';
import { argOf, kindOf } from '../core/steps.js';
import { MAX_DEPTH } from './limits.js';

/** The kind of the step at this position of a path, counted from 1. */
export const requireStep = (step: unknown, position: number): Kind =>
  kindOf(step) ??
  fail(
    'INVALID_STEP',
    `Step ${position} of the path`,
    'a key, predicate, Set, RegExp or navigator',
    step,
    'Check for a missing id; for other Map keys, use keypath(key)',
  );

/** Joins the closures of a path's steps, from last to first, in front of `next`. */
export const compose: Link<unknown> = (next, path, collected, writing) => {
  const steps = isArray(path) ? path : [path];
  if (steps.length > MAX_DEPTH) {
    fail('TOO_DEEP', 'A path', `at most ${MAX_DEPTH} steps`, steps.length, 'Use getIn or assocIn');
  }
  for (let position = steps.length; position; position--) {
    const step = steps[position - 1];
    if (isArray(step)) {
      next = compose(next, step, collected, writing);
    } else {
      const kind = requireStep(step, position);
      // Every navigator holds the argument that its own kind expects.
      next = (writing ? kind.transform : kind.select)(
        next,
        argOf(step) as never,
        collected,
        writing,
      );
    }
  }
  return next;
};

/** Runs a path on closures alone. `end` gets each match, with the collected values if any. */
export function interpret(path: unknown, data: unknown, end: End, writing: boolean): unknown {
  const collected: unknown[] = [];
  return compose(finish(end, collected, writing), path, collected, writing)(data);
}

/** Gets `(...collected, match)` in a transform. In a select these come as one array. */
export type End = (...match: unknown[]) => unknown;

export const finish =
  (end: End, collected: readonly unknown[], writing: boolean): Next =>
  (value) => {
    if (!collected.length) return end(value);
    return writing ? end(...collected, value) : end([...collected, value]);
  };
