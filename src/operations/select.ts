import { READING, createOperation } from '../compile/operation.js';
import { dataLast, run } from '../compile/run.js';
import { pushInto } from '../compile/interpreter/subpaths.js';
import type { GenericOnly, GenericPath, GenericRead } from '../core/types/generic.js';
import type { Match, NoState } from '../core/types/results.js';
import type * as check from '../core/types/check.js';

const operation = /* @__PURE__ */ createOperation(READING);

function allMatches(path: unknown, data: unknown): unknown[] {
  const matches: unknown[] = [];
  run(operation, path, data, pushInto(matches));
  return matches;
}

/**
 * Returns every match of a path, in order. If the path collects values, each result is an array
 * `[...collected, match]`.
 *
 * @returns A new array of the matches, which is empty if there are none.
 * @example
 * ```ts
 * const users = [{ name: 'Ann', active: true }, { name: 'Bo', active: false }];
 * select([ALL, (user) => user.active, 'name'], users); // => ['Ann']
 * ```
 * @see {@link selectFirst}, {@link locate}, {@link fold}
 * @group Operations
 */
export function select<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
): (data: State) => Match<State, Steps>[];
/**
 * Returns every match of a path, in order. If the path collects values, each result is an array
 * `[...collected, match]`.
 *
 * @returns A new array of the matches, which is empty if there are none.
 */
export function select<State, const Steps>(
  path: check.Path<State, Steps>,
  data: State,
): Match<State, Steps>[];
/** For generic code, where the path goes through a type parameter. @hidden */
export function select<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => GenericRead<State, Steps, CallTime>[];
/** For generic code, where the path goes through a type parameter. @hidden */
export function select<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): GenericRead<State, Steps, CallTime>[];
export function select(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? allMatches(path, data) : dataLast(allMatches, path);
}
