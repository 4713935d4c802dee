// Lets a watcher observe and change a transform while it runs. `move` and the bridges use this to
// learn where each match is. It is built on the interpreter's tracer.

import { is, isArray } from './forms.js';
import { type Kind, type RunContext, type Tracer, type Visit, createNav } from './navigator.js';

/**
 * A position in the data: one value that a step has passed to the rest of the path. Frames link back
 * to the root.
 */
export interface Frame {
  /** The frame of the value that the step was applied to. */
  readonly above: Frame | undefined;
  readonly value: unknown;
  /** The key that the step passed to `next`. */
  readonly key: unknown;
  /** `context` and `at` together identify the rest of the path. */
  readonly context: RunContext;
  readonly at: number;
}

export interface Watcher {
  /** Returns the value to write at a match. It replaces the operation's own callback. */
  readonly onMatch?: (frame: Frame) => unknown;
  /** Receives the result of the rest of the path, and returns the value for the step to store. */
  readonly onResult: (frame: Frame, result: unknown) => unknown;
}

/**
 * Returns the frame of the last step that moved to another value, skipping steps such as filters
 * that keep the current value.
 */
export function skipStationarySteps(frame: Frame): Frame {
  let current = frame;
  while (current.above && current.key === undefined && is(current.value, current.above.value))
    current = current.above;
  return current;
}

type WatchedPath = readonly [path: unknown, watcher: Watcher];

/** The state that all frames of one watched transform share. */
interface WatchedRun {
  readonly watcher: Watcher;
  /** The newest frame. When a match is reported, this is the frame of that match. */
  latest?: Frame;
}

class TracedFrame implements Frame, Tracer {
  constructor(
    readonly run: WatchedRun,
    readonly above: Frame | undefined,
    readonly value: unknown,
    readonly key: unknown,
    readonly context: RunContext,
    readonly at: number,
    /** The tracer of an enclosing watcher, as when a bridge watches a `move`. */
    readonly outer: Tracer | undefined,
  ) {
    run.latest = this;
  }

  enter(value: unknown, key: unknown, context: RunContext, at: number): Tracer {
    return new TracedFrame(
      this.run,
      this,
      value,
      key,
      context,
      at,
      this.outer?.enter(value, key, context, at),
    );
  }

  leave(result: unknown): unknown {
    const stored = this.run.watcher.onResult(this, result);
    return this.outer ? this.outer.leave(stored) : stored;
  }
}

const visit: Visit<WatchedPath> = (data, [path, watcher], _, outer) => {
  const run: WatchedRun = { watcher };
  const { onMatch } = watcher;
  const context: RunContext = {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only called on a context
    next: outer.next,
    steps: isArray(path) ? path : [path],
    outer: undefined,
    resumeAt: 0,
    onMatch: onMatch ? () => onMatch(run.latest as Frame) : outer.onMatch,
    writing: true,
    collected: outer.collected,
    depth: 0,
    tracer: {
      enter: (value, key, rest, at) =>
        new TracedFrame(
          run,
          undefined,
          value,
          key,
          rest,
          at,
          outer.tracer?.enter(value, key, rest, at),
        ),
      leave: (result) => result,
    },
  };
  return context.next(data, 0);
};

const WATCHED: Kind<WatchedPath> = {
  name: 'watched',
  innerPath: ([path]) => path,
  select: visit,
  transform: visit,
  explain: { flatten: true },
};

/**
 * Wraps a path so that `watcher` observes it. The result must be the whole path of a transform, and
 * not one step of a longer path.
 */
export const watching = (path: unknown, watcher: Watcher): unknown =>
  createNav(WATCHED, [path, watcher]);
