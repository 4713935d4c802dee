// Counts the values that enter and leave each step of a path. It builds a copy of the path with a
// counter before and after every step. The counters let every value pass, so the copy matches the
// same values, and the interpreter needs no special support for `explain`.

import { isArray, isObject } from '../../core/forms.js';
import { KIND, type Kind, type Navigator, createNav } from '../../core/navigator.js';
import { navigatorOf } from '../../core/steps.js';
import { stepsOf } from '../../compile/interpreter/interpret.js';
import type { Position } from '../position.js';

/** The counts for one step. */
export interface StepTally {
  readonly step: unknown;
  /** The counts for the paths in the step's argument, such as the branches of a `multiPath`. */
  readonly inner: PathTally[];
  /** How many values the step received. */
  inputs: number;
  /** How many values the step passed to the rest of the path. */
  outputs: number;
  /** The inputs that produced no output, or whose first output was `undefined`. */
  readonly misses: unknown[];
}

/** The counts for each step of one path. */
export interface PathTally {
  /** Tells the path apart when its step has several, such as `then` or `branch 2`. */
  readonly heading?: string;
  readonly tallies: StepTally[];
}

export const asNavigator = (step: unknown): Navigator | undefined =>
  isObject(step) ? navigatorOf(step) : undefined;

export class StepCounter {
  /** The step that most recently received a value. If the path throws, this step is blamed. */
  latest: StepTally | undefined;
  /** Where the latest value of the outer path is. A condition, as in `find`, has no position. */
  position: Position | undefined;
  /** Whether the latest step is in a condition, whose value is somewhere inside `position`. */
  isInCondition = false;

  /** Maps the body of each recursive path to its counting copy, which `self` must refer to. */
  private readonly bodies = new Map<unknown, unknown[]>();

  /** Returns the counting copy of `path`, and adds a tally for each step to `pathTally`. */
  instrument(path: unknown, pathTally: PathTally): unknown[] {
    return stepsOf(path).flatMap((step) => {
      if (isArray(step)) return this.instrument(step, pathTally);
      const navigator = asNavigator(step);
      if (navigator?.[KIND].explain?.flatten) return this.instrument(navigator.arg, pathTally);
      const tally: StepTally = { step, inner: [], inputs: 0, outputs: 0, misses: [] };
      pathTally.tallies.push(tally);
      return this.withCounters(
        tally,
        navigator ? this.instrumentNavigator(navigator, tally) : step,
      );
    });
  }

  private withCounters(tally: StepTally, step: unknown): unknown[] {
    let awaitsOutput = false;
    const inputCounter: Kind<undefined> = {
      name: 'count',
      route: (value, _, { tracer }) => {
        this.latest = tally;
        this.position = (tracer as Position | undefined) ?? this.position;
        this.isInCondition = tracer === undefined;
        tally.inputs++;
        tally.misses.push(value);
        awaitsOutput = true;
        return [];
      },
    };
    const countOutput = (value: unknown): boolean => {
      tally.outputs++;
      if (awaitsOutput && value !== undefined) tally.misses.pop();
      awaitsOutput = false;
      return true;
    };
    return [createNav(inputCounter, undefined), step, countOutput];
  }

  /** Returns the navigator with any paths in its argument replaced by counting copies. */
  private instrumentNavigator(navigator: Navigator, tally: StepTally): unknown {
    const kind = navigator[KIND];
    const arg: unknown = navigator.arg;
    const path = kind.innerPath?.(navigator.arg);
    const instrumentInner = (steps: unknown, heading?: string): unknown[] => {
      const pathTally: PathTally = heading ? { heading, tallies: [] } : { tallies: [] };
      tally.inner.push(pathTally);
      return this.instrument(steps, pathTally);
    };
    const withArg = (copy: unknown): unknown => createNav(kind, copy as never);

    if (path === undefined) return this.bodies.has(arg) ? withArg(this.bodies.get(arg)) : navigator;
    if (kind.recursive) {
      const body: unknown[] = [];
      this.bodies.set(arg, body);
      body.push(instrumentInner(path));
      return withArg(body);
    }
    const branchLabel = kind.explain?.branchLabel;
    if (branchLabel)
      return withArg(stepsOf(path).map((each, index) => instrumentInner(each, branchLabel(index))));
    // The argument is either the path itself, or a tuple that starts with the path.
    return withArg(
      path === arg ? instrumentInner(path) : [instrumentInner(path), ...stepsOf(arg).slice(1)],
    );
  }
}
