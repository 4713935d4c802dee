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

/** Every context but the first of a walk is made here, so that all have one hidden class. */
function deriveContext(
  from: RunContext,
  steps: readonly unknown[],
  outer: RunContext | undefined,
  resumeAt: number,
  collected: readonly unknown[],
  depth: number,
  tracer = from.tracer,
): RunContext {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method of a context
  const { next, onMatch, writing } = from;
  return { next, steps, outer, resumeAt, onMatch, writing, collected, depth, tracer };
}

/** A context for nested steps, after which `context` goes on at `at`. */
export function nestedContext(
  steps: readonly unknown[],
  at: number,
  context: RunContext,
  isDeeper?: boolean,
): RunContext {
  const depth = isDeeper ? context.depth + 1 : context.depth;
  // After a last step there is nothing to come back to, so recursion builds no chain of contexts.
  return at < context.steps.length
    ? deriveContext(context, steps, context, at, context.collected, depth)
    : deriveContext(context, steps, context.outer, context.resumeAt, context.collected, depth);
}

export const withCollected = (context: RunContext, collected: readonly unknown[]): RunContext =>
  deriveContext(context, context.steps, context.outer, context.resumeAt, collected, context.depth);

/** The outer context, with what the inner one has gathered. */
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

const advanceTracer = (value: unknown, key: unknown, context: RunContext, at: number): RunContext =>
  deriveContext(
    context,
    context.steps,
    context.outer,
    context.resumeAt,
    context.collected,
    context.depth,
    context.tracer?.to(value, key, context, at),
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
function next(this: RunContext, value: unknown, at: number, key?: unknown): unknown {
  let context = this.tracer === undefined ? this : advanceTracer(value, key, this, at);
  // Each way out of the loop leaves the result in `value`.
  steps: for (;;) {
    if (at >= context.steps.length) {
      if (context.outer === undefined) {
        // A callback must not get the context as `this`.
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
        context = nestedContext(step as unknown[], at, context, kind?.recursive);
        at = 0;
        continue;
      }
    }

    // The step is a key. A plain object's own is by far the commonest, and needs no other test.
    // Only a copy depends on the prototype, which is slower to get than the constructor.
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
  return context.tracer === undefined ? value : context.tracer.back(value);
}

/** Runs a path whose steps have been checked. */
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
