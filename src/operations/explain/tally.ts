// A copy of a path that counts. Each step stands between two predicates that let everything pass, so
// the walk itself does the counting, and knows nothing of it.

import { isArray, isObject } from '../../core/forms.js';
import { KIND, type Navigator, createNav } from '../../core/navigator.js';
import { navigatorOf } from '../../core/steps.js';
import { stepsOf } from '../../compile/interpreter/interpret.js';

/** What happened at one step. */
export interface StepTally {
  readonly step: unknown;
  /** The paths that it holds. */
  readonly inner: PathTally[];
  inputs: number;
  outputs: number;
  /** The values that came in, and were not followed by one other than `undefined` going on. */
  readonly misses: unknown[];
}

export interface PathTally {
  /** What the path is to the step that holds it, if that has several. */
  readonly heading?: string;
  readonly tallies: StepTally[];
}

export const asNavigator = (step: unknown): Navigator | undefined =>
  isObject(step) ? navigatorOf(step) : undefined;

export class StepCounter {
  /** The step that a value came to last, which is where an error arose. */
  latest: StepTally | undefined;

  /** The copy of each recursion's body, for its `self` to refer to. */
  private readonly bodies = new Map<unknown, unknown[]>();

  /** Gives the steps that count, and adds their tallies to the row. */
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
    const countInput = (value: unknown): boolean => {
      this.latest = tally;
      tally.inputs++;
      tally.misses.push(value);
      return (awaitsOutput = true);
    };
    const countOutput = (value: unknown): boolean => {
      tally.outputs++;
      if (awaitsOutput && value !== undefined) tally.misses.pop();
      awaitsOutput = false;
      return true;
    };
    return [countInput, step, countOutput];
  }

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
    // Where the argument is more than a path, the path comes first.
    return withArg(
      path === arg ? instrumentInner(path) : [instrumentInner(path), ...stepsOf(arg).slice(1)],
    );
  }
}
