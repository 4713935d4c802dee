import { createOperation } from '../compile/operation.js';
import { awaitingData, run } from '../compile/run.js';
import { identity } from '../compile/subpaths.js';
import { NONE } from '../core/none.js';
import type { Path } from '../core/types/check.js';
import type { DatalessPath, Match, NoState } from '../core/types/results.js';

const operation = /* @__PURE__ */ createOperation(false);

function firstMatch(path: unknown, data: unknown): unknown {
  const first = run(operation, path, data, identity);
  return first === NONE ? undefined : first;
}

const hasMatch = (path: unknown, data: unknown): boolean =>
  run(operation, path, data, identity) !== NONE;

/**
 * Gives the first match of a path, or `undefined`, and looks no further.
 *
 * @example
 * ```ts
 * selectFirst([ALL, (n) => n > 1], [1, 2, 3]); // => 2
 * ```
 * @group Operations
 */
export function selectFirst<State, const Steps>(
  path: Path<State, Steps>,
  data: State,
): Match<State, Steps> | undefined;
/** Without data, gives a function of the data. */
export function selectFirst<State = NoState, const Steps = unknown>(
  path: DatalessPath<State, Steps>,
): (data: State) => Match<State, Steps> | undefined;
export function selectFirst(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? firstMatch(path, data) : awaitingData(firstMatch, path);
}

/**
 * Tells whether a path matches anything, and looks no further than the first match. A key step
 * always matches, with `undefined` if the key is absent: to test for a key, use {@link must}.
 *
 * @example
 * ```ts
 * selectedAny([ALL, (n) => n > 2], [1, 2, 3]); // => true
 * ```
 * @group Operations
 */
export function selectedAny<State, const Steps>(path: Path<State, Steps>, data: State): boolean;
/** Without data, gives a function of the data. */
export function selectedAny<State = NoState, const Steps = unknown>(
  path: DatalessPath<State, Steps>,
): (data: State) => boolean;
export function selectedAny(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? hasMatch(path, data) : awaitingData(hasMatch, path);
}
