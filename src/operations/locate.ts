import { checkSteps } from '../compile/check.js';
import { READING } from '../compile/operation.js';
import { dataLast } from '../compile/run.js';
import { identity } from '../compile/interpreter/subpaths.js';
import { NOTHING_COLLECTED, stepsOf, interpret } from '../compile/interpreter/interpret.js';
import { withPathShown } from '../compile/failed-path.js';
import { type Kind, type Visit, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { GenericOnly, GenericPath, GenericRead } from '../core/types/generic.js';
import type { Reads, Deferred } from '../core/types/place.js';
import type { Destination, NoState } from '../core/types/results.js';
import { type Position, keysTo, rootPosition } from './position.js';
import type * as check from '../core/types/check.js';

/**
 * A match, and where it is.
 *
 * @group Types
 */
export interface Located<Value> {
  /**
   * The keys from the root to the match. If `exact` is false, they lead to the nearest stored value
   * that contains the match.
   */
  keys: unknown[];
  /** The match, without any collected values. */
  value: Value;
  /** Whether `getIn(data, keys)` is the match. */
  exact: boolean;
}

const recordMatch: Visit<Located<unknown>[]> = (value, found, _, context) => {
  const position = context.tracer as Position;
  found.push({ keys: keysTo(position), value, exact: position.isExact });
  return NONE;
};

const RECORD_MATCH: Kind<Located<unknown>[]> = {
  name: 'locate',
  select: recordMatch,
  transform: recordMatch,
};

function locateAll(path: unknown, data: unknown): Located<unknown>[] {
  checkSteps(stepsOf(path));
  const found: Located<unknown>[] = [];
  try {
    interpret(
      [path, createNav(RECORD_MATCH, found)],
      data,
      identity,
      READING,
      NOTHING_COLLECTED,
      0,
      rootPosition(data),
    );
  } catch (error) {
    throw withPathShown(error, path);
  }
  return found;
}

/**
 * Returns every match of a path, in order, with the keys that lead to it. The keys are exact for
 * paths made of keys, elements, values, filters, branches and recursion. After a view, a range or a
 * Set's member, they lead to the nearest stored value that contains the match.
 *
 * @returns One `{ keys, value, exact }` for each match.
 * @example
 * ```ts
 * locate(['rows', ALL, 'qty', (qty) => qty < 0], { rows: [{ qty: 1 }, { qty: -2 }] }); // => [{ keys: ['rows', 1, 'qty'], value: -2, exact: true }]
 * ```
 * @see {@link select}
 * @group Operations
 */
export function locate<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
): (data: State) => Located<Deferred<Reads<Destination<State, Steps>>>>[];
/**
 * Returns every match of a path, in order, with the keys that lead to it. The keys are exact for
 * paths made of keys, elements, values, filters, branches and recursion. After a view, a range or a
 * Set's member, they lead to the nearest stored value that contains the match.
 *
 * @returns One `{ keys, value, exact }` for each match.
 */
export function locate<State, const Steps>(
  path: check.Path<State, Steps>,
  data: State,
): Located<Deferred<Reads<Destination<State, Steps>>>>[];
/** For generic code, where the path goes through a type parameter. @hidden */
export function locate<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => Located<GenericRead<State, Steps, CallTime>>[];
/** For generic code, where the path goes through a type parameter. @hidden */
export function locate<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): Located<GenericRead<State, Steps, CallTime>>[];
export function locate(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? locateAll(path, data) : dataLast(locateAll, path);
}
