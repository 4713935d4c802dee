import { foldMatches } from '../compile/folding.js';
import { READING, createOperation } from '../compile/operation.js';
import { run } from '../compile/run.js';
import { requireFunction, requireValue } from '../core/errors.js';
import type { GenericOnly, GenericPath, GenericRead } from '../core/types/generic.js';
import type { Reduced } from '../core/reduced.js';
import type { NoState, Reducer } from '../core/types/results.js';
import type * as check from '../core/types/check.js';

const operation = /* @__PURE__ */ createOperation(READING);

/**
 * Reduces the matches of a path, without building an array of them. Return {@link reduced} to stop
 * early.
 *
 * @param fn - Receives the result so far and a match, and returns the next result.
 * @param initial - The result before the first match.
 * @returns The last result, or `initial` if nothing matches.
 * @example
 * ```ts
 * fold([ALL, 'price'], (sum, price) => sum + price, 0, [{ price: 2 }, { price: 3 }]); // => 5
 * ```
 * @see {@link select}
 * @group Operations
 */
export function fold<State = NoState, const Steps = unknown, Result = unknown>(
  path: check.DatalessPath<State, Steps>,
  fn: Reducer<State, Steps, Result>,
  initial: Result,
): (data: State) => Result;
/**
 * Reduces the matches of a path, without building an array of them. Return {@link reduced} to stop
 * early.
 *
 * @param fn - Receives the result so far and a match, and returns the next result.
 * @param initial - The result before the first match.
 * @returns The last result, or `initial` if nothing matches.
 */
export function fold<State, const Steps, Result>(
  path: check.Path<State, Steps>,
  fn: Reducer<State, Steps, Result>,
  initial: Result,
  data: State,
): Result;
/** For generic code, where the path goes through a type parameter. @hidden */
export function fold<State = NoState, const Steps = unknown, Result = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  fn: (
    result: Result,
    match: GenericRead<State, Steps, CallTime>,
  ) => NoInfer<Result | Reduced<Result>>,
  initial: Result,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => Result;
/** For generic code, where the path goes through a type parameter. @hidden */
export function fold<State, const Steps, Result = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  fn: (
    result: Result,
    match: GenericRead<State, Steps, CallTime>,
  ) => NoInfer<Result | Reduced<Result>>,
  initial: Result,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): Result;
export function fold(path: unknown, fn: unknown, initial: unknown, data?: unknown): unknown {
  const reducer = requireFunction('fold', fn, undefined, initial);
  requireValue('fold', arguments.length > 2);
  const apply = (value: unknown): unknown =>
    foldMatches((onMatch) => run(operation, path, value, onMatch), reducer, initial);
  return arguments.length > 3 ? apply(data) : apply;
}
