// A copy of a path that counts. Each step stands between two predicates that let everything pass, so
// the walk itself does the counting, and knows nothing of it.

import { isArray, isObject } from '../../core/forms.js';
import { KIND, type Navigator, createNav } from '../../core/navigator.js';
import { navigatorOf } from '../../core/steps.js';
import { stepsOf } from '../../compile/interpreter/interpret.js';

/** What happened at one step. */
export interface Tally {
  readonly step: unknown;
  /** The paths that it holds. */
  readonly inner: Row[];
  cameIn: number;
  wentOn: number;
  /** The values that came in, and were not followed by one other than `undefined` going on. */
  readonly fruitless: unknown[];
}

export interface Row {
  /** What the path is to the step that holds it, if that has several. */
  readonly role?: string;
  readonly tallies: Tally[];
}

export const navigatorIn = (step: unknown): Navigator | undefined =>
  isObject(step) ? navigatorOf(step) : undefined;

export class Counter {
  /** The step that a value came to last, which is where an error arose. */
  latest: Tally | undefined;

  /** The copy of each recursion's body, for its `self` to refer to. */
  private readonly bodies = new Map<unknown, unknown[]>();

  /** Gives the steps that count, and adds their tallies to the row. */
  counting(path: unknown, row: Row): unknown[] {
    return stepsOf(path).flatMap((step) => {
      if (isArray(step)) return this.counting(step, row);
      const navigator = navigatorIn(step);
      if (navigator?.[KIND].explain?.flatten) return this.counting(navigator.arg, row);
      const tally: Tally = { step, inner: [], cameIn: 0, wentOn: 0, fruitless: [] };
      row.tallies.push(tally);
      return this.between(tally, navigator ? this.withInner(navigator, tally) : step);
    });
  }

  private between(tally: Tally, step: unknown): unknown[] {
    let isWaiting = false;
    const comeIn = (value: unknown): boolean => {
      this.latest = tally;
      tally.cameIn++;
      tally.fruitless.push(value);
      return (isWaiting = true);
    };
    const goOn = (value: unknown): boolean => {
      tally.wentOn++;
      if (isWaiting && value !== undefined) tally.fruitless.pop();
      isWaiting = false;
      return true;
    };
    return [comeIn, step, goOn];
  }

  private withInner(navigator: Navigator, tally: Tally): unknown {
    const kind = navigator[KIND];
    const arg: unknown = navigator.arg;
    const path = kind.innerPath?.(navigator.arg);
    const rowFor = (steps: unknown, role?: string): unknown[] => {
      const row: Row = role ? { role, tallies: [] } : { tallies: [] };
      tally.inner.push(row);
      return this.counting(steps, row);
    };
    const withArg = (copy: unknown): unknown => createNav(kind, copy as never);

    if (path === undefined) return this.bodies.has(arg) ? withArg(this.bodies.get(arg)) : navigator;
    if (kind.recursive) {
      const body: unknown[] = [];
      this.bodies.set(arg, body);
      body.push(rowFor(path));
      return withArg(body);
    }
    const roleOf = kind.explain?.branchLabel;
    if (roleOf) return withArg(stepsOf(path).map((each, index) => rowFor(each, roleOf(index))));
    // Where the argument is more than a path, the path comes first.
    return withArg(path === arg ? rowFor(path) : [rowFor(path), ...stepsOf(arg).slice(1)]);
  }
}
