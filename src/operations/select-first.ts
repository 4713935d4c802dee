import { READING, createOperation } from '../compile/operation.js';
import { dataLast, run } from '../compile/run.js';
import { identity } from '../compile/interpreter/subpaths.js';
import { NONE } from '../core/none.js';
import type { GenericOnly, GenericPath, GenericRead } from '../core/types/generic.js';
import type { Match, NoState } from '../core/types/results.js';
import type * as check from '../core/types/check.js';

const operation = /* @__PURE__ */ createOperation(READING);

function firstMatch(path: unknown, data: unknown): unknown {
  const first = run(operation, path, data, identity);
  return first === NONE ? undefined : first;
}

const hasMatch = (path: unknown, data: unknown): boolean =>
  run(operation, path, data, identity) !== NONE;

/**
 * Returns the first match of a path, or `undefined` if there is none. It stops searching at the
 * first match.
 *
 * @returns The first match, or `undefined`.
 * @example
 * ```ts
 * selectFirst([ALL, (n) => n > 1], [1, 2, 3]); // => 2
 * ```
 * @see {@link select}, {@link selectOne}, {@link selectedAny}
 * @group Operations
 */
export function selectFirst<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
): (data: State) => Match<State, Steps> | undefined;
/**
 * Returns the first match of a path, or `undefined` if there is none. It stops searching at the
 * first match.
 *
 * @returns The first match, or `undefined`.
 */
export function selectFirst<State, const Steps>(
  path: check.Path<State, Steps>,
  data: State,
): Match<State, Steps> | undefined;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectFirst<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => GenericRead<State, Steps, CallTime> | undefined;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectFirst<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): GenericRead<State, Steps, CallTime> | undefined;
export function selectFirst(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? firstMatch(path, data) : dataLast(firstMatch, path);
}

/**
 * Returns whether a path matches anything. It stops searching at the first match. A key always
 * matches, with the value `undefined` if it is absent, so use {@link must} to test whether a key
 * exists.
 *
 * @returns Whether there is a match.
 * @example
 * ```ts
 * selectedAny([ALL, (n) => n > 2], [1, 2, 3]); // => true
 * ```
 * @see {@link selectFirst}
 * @group Operations
 */
export function selectedAny<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
): (data: State) => boolean;
/**
 * Returns whether a path matches anything. It stops searching at the first match. A key always
 * matches, with the value `undefined` if it is absent, so use {@link must} to test whether a key
 * exists.
 *
 * @returns Whether there is a match.
 */
export function selectedAny<State, const Steps>(
  path: check.Path<State, Steps>,
  data: State,
): boolean;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectedAny<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => boolean;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectedAny<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): boolean;
export function selectedAny(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? hasMatch(path, data) : dataLast(hasMatch, path);
}
