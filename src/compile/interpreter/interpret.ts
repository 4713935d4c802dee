// The interpreter, which with the navigators' methods defines what a path means. It reads the array of steps
// directly, without first composing them into functions. Keys and predicates are the most common
// steps, so its main loop handles them itself. See docs/internals/interpreter.md.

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
  type RunContext,
  type Navigator,
  type OnMatch,
  type Tracer,
  type ValueFn,
} from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { implicitNav, unmatched } from '../../core/steps.js';

export const NOTHING_COLLECTED: readonly unknown[] = [];

export const stepsOf = (path: unknown): readonly unknown[] => (isArray(path) ? path : [path]);

/**
 * Creates every context except the first of a run. Having one object literal gives all contexts the
 * same hidden class in V8.
 */
function deriveContext(
  from: RunContext,
  steps: readonly unknown[],
  outer: RunContext | undefined,
  resumeAt: number,
  collected: readonly unknown[],
  depth: number,
  tracer = from.tracer,
): RunContext {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only called on a context
  const { next, onMatch, writing } = from;
  return { next, steps, outer, resumeAt, onMatch, writing, collected, depth, tracer };
}

/**
 * Creates the context for a nested array of steps. After them, `context` resumes at `at`. `routedBy`
 * is the kind whose `route` returned the steps, if there is one.
 */
export function nestedContext(
  steps: readonly unknown[],
  at: number,
  context: RunContext,
  routedBy?: Kind,
): RunContext {
  const depth = routedBy?.recursive ? context.depth + 1 : context.depth;
  // If the nested array is the last step, `context` has nothing left to run and is skipped. Like a
  // tail call, this keeps recursion from building a long chain of contexts.
  return at < context.steps.length
    ? deriveContext(context, steps, context, at, context.collected, depth)
    : deriveContext(context, steps, context.outer, context.resumeAt, context.collected, depth);
}

export const withCollected = (context: RunContext, collected: readonly unknown[]): RunContext =>
  deriveContext(context, context.steps, context.outer, context.resumeAt, collected, context.depth);

/** Returns to the outer context, keeping the inner context's collected values and tracer. */
const outerContext = ({ collected, tracer }: RunContext, outer: RunContext): RunContext =>
  collected === outer.collected && tracer === outer.tracer
    ? outer
    : deriveContext(
        outer,
        outer.steps,
        outer.outer,
        outer.resumeAt,
        collected,
        outer.depth,
        tracer,
      );

/** Reports a new current value to the tracer, and returns a context with the resulting tracer. */
const advanceTracer = (value: unknown, key: unknown, context: RunContext, at: number): RunContext =>
  deriveContext(
    context,
    context.steps,
    context.outer,
    context.resumeAt,
    context.collected,
    context.depth,
    context.tracer?.enter(value, key, context, at),
  );

/**
 * Calls the operation's callback with the collected values and the match: as one array in a select,
 * and as separate arguments in a transform.
 */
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
 * Runs the steps from position `at` on a value.
 *
 * Keep the local variables few, because each one uses stack space at every step of a recursive
 * path. The function is deliberately not split up: unoptimised code pays for every call,
 * and V8 would compile each small helper again for every function that it is inlined into.
 */
function next(this: RunContext, value: unknown, at: number, key?: unknown): unknown {
  let context = this.tracer === undefined ? this : advanceTracer(value, key, this, at);
  // Every `break` leaves the result in `value`.
  steps: for (;;) {
    if (at >= context.steps.length) {
      if (context.outer === undefined) {
        // `(0, fn)` keeps the callback from receiving the context as `this`.
        value =
          context.collected.length === 0
            ? (0, context.onMatch)(value)
            : reportCollected(context.onMatch, value, context.collected, context.writing);
        break;
      }
      at = context.resumeAt;
      context = outerContext(context, context.outer);
      continue;
    }
    let step = context.steps[at];
    at += 1;

    if (typeof step !== 'string') {
      let kind: Kind | undefined;
      while (typeof step === 'object' && !isArray(step)) {
        kind = (step as Partial<Navigator>)[KIND];
        if (kind === undefined) step = implicitNav(step as object);
        else if (kind.route !== undefined)
          step = kind.route(value, (step as Navigator).arg, context);
        else {
          value = (context.writing ? kind.transform : kind.select)(
            value,
            (step as Navigator).arg,
            at,
            context,
          );
          break steps;
        }
      }
      if (typeof step === 'function') {
        if ((step as ValueFn)(value)) continue;
        value = unmatched(value, context);
        break;
      }
      if (typeof step === 'object') {
        if ((step as unknown[]).length === 0) continue;
        context = nestedContext(step as unknown[], at, context, kind);
        at = 0;
        continue;
      }
    }

    // The step is a key. The fast path is an own key of a plain object, by far the most common
    // case. Only a write depends on the prototype, because it makes a copy. A read tests the
    // constructor instead, which is faster.
    const isOwn =
      value != null &&
      (context.writing
        ? getPrototypeOf(value) === OBJECT_PROTOTYPE
        : value.constructor === Object) &&
      toString.call(value) === '[object Object]' &&
      hasOwn(value, step);
    const child = isOwn ? (value as Fields)[step as PropertyKey] : readKey(value, step);
    if (context.writing) {
      const edited = context.next(child, at, step);
      if (is(child, edited)) break;
      value =
        !isOwn || edited === NONE
          ? writeKey(value, step, edited)
          : withOwnField(value as Fields, step as PropertyKey, edited);
      break;
    }
    value = child;
    if (context.tracer !== undefined) context = advanceTracer(value, step, context, at);
  }
  return context.tracer === undefined ? value : context.tracer.leave(value);
}

/** Runs a path. The caller must have validated the steps with `checkSteps`. */
export function interpret(
  steps: readonly unknown[],
  data: unknown,
  onMatch: OnMatch,
  writing: boolean,
  collected = NOTHING_COLLECTED,
  depth = 0,
  tracer?: Tracer,
): unknown {
  const context: RunContext = {
    next,
    steps,
    outer: undefined,
    resumeAt: 0,
    onMatch,
    writing,
    collected,
    depth,
    tracer,
  };
  return context.next(data, 0);
}
