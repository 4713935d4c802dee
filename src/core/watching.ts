// Shows a transform's way through the data to a watcher, as it happens.

import { is, isArray } from './forms.js';
import { type Kind, type RunContext, type Tracer, type Visit, createNav } from './navigator.js';

/** One value that a step has handed to the rest of the path. */
export interface Frame {
  readonly above: Frame | undefined;
  readonly value: unknown;
  /** As the step gave it to `next`. */
  readonly key: unknown;
  /** With `at`, the rest of the path. */
  readonly context: RunContext;
  readonly at: number;
}

export interface Watcher {
  /** Gives what to write at a match, in place of the operation's own function. */
  readonly onMatch?: (frame: Frame) => unknown;
  /** Gets what the rest of the path has made of a value, and gives what the step is to store. */
  readonly onResult: (frame: Frame, result: unknown) => unknown;
}

/** The frame of the step that last went somewhere, and did not only stay. */
export function skipStationarySteps(frame: Frame): Frame {
  let current = frame;
  while (current.above && current.key === undefined && is(current.value, current.above.value))
    current = current.above;
  return current;
}

type WatchedPath = readonly [path: unknown, watcher: Watcher];

/** One watched run. */
interface WatchedRun {
  readonly watcher: Watcher;
  /** A match is reported right after its frame is made. */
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
    /** That of a watcher around this one. */
    readonly outer: Tracer | undefined,
  ) {
    run.latest = this;
  }

  to(value: unknown, key: unknown, context: RunContext, at: number): Tracer {
    return new TracedFrame(
      this.run,
      this,
      value,
      key,
      context,
      at,
      this.outer?.to(value, key, context, at),
    );
  }

  back(result: unknown): unknown {
    const stored = this.run.watcher.onResult(this, result);
    return this.outer ? this.outer.back(stored) : stored;
  }
}

const visit: Visit<WatchedPath> = (data, [path, watcher], _, outer) => {
  const run: WatchedRun = { watcher };
  const { onMatch } = watcher;
  const context: RunContext = {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method of a context
    next: outer.next,
    steps: isArray(path) ? path : [path],
    outer: undefined,
    resumeAt: 0,
    onMatch: onMatch ? () => onMatch(run.latest as Frame) : outer.onMatch,
    writing: true,
    collected: outer.collected,
    depth: 0,
    tracer: {
      to: (value, key, rest, at) =>
        new TracedFrame(
          run,
          undefined,
          value,
          key,
          rest,
          at,
          outer.tracer?.to(value, key, rest, at),
        ),
      back: (result) => result,
    },
  };
  return context.next(data, 0);
};

const WATCHED: Kind<WatchedPath> = {
  name: 'watched',
  innerPath: ([path]) => path,
  select: visit,
  transform: visit,
};

/** A whole path for a transform, which goes where `path` goes. */
export const watching = (path: unknown, watcher: Watcher): unknown =>
  createNav(WATCHED, [path, watcher]);
