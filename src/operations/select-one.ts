import { READING, createOperation } from '../compile/operation.js';
import { dataLast, run } from '../compile/run.js';
import { PathError } from '../core/errors.js';
import { withPathShown } from '../compile/failed-path.js';
import { NONE } from '../core/none.js';
import type { GenericOnly, GenericPath, GenericRead } from '../core/types/generic.js';
import type { Match, NoState } from '../core/types/results.js';
import type * as check from '../core/types/check.js';

const operation = /* @__PURE__ */ createOperation(READING);

/** Returns the only match, or `NONE` if there is no match. Throws if there is more than one. */
function onlyMatch(name: string, path: unknown, data: unknown): unknown {
  let only: unknown = NONE;
  run(operation, path, data, (match) => {
    if (only !== NONE) {
      throw new PathError(
        'TOO_MANY_MATCHES',
        `${name} needs one match, but found several. Narrow the path, or use selectFirst.`,
      );
    }
    only = match;
    return NONE;
  });
  return only;
}

function atMostOne(path: unknown, data: unknown): unknown {
  const only = onlyMatch('selectOne', path, data);
  return only === NONE ? undefined : only;
}

function exactlyOne(path: unknown, data: unknown): unknown {
  const only = onlyMatch('selectExactlyOne', path, data);
  if (only !== NONE) return only;
  const message =
    'selectExactlyOne needs one match, but found none. Check the path, or use selectOne.';
  throw withPathShown(new PathError('NO_MATCH', message), path);
}

/**
 * Returns the only match of a path, or `undefined` if there is no match. Throws `TOO_MANY_MATCHES`
 * if there is more than one.
 *
 * @returns The match, or `undefined`.
 * @example
 * ```ts
 * selectOne([ALL, (n) => n > 2], [1, 2, 3]); // => 3
 * selectOne(ALL, [1, 2, 3]); // throws TOO_MANY_MATCHES
 * ```
 * @see {@link selectFirst}, {@link selectExactlyOne}
 * @group Operations
 */
export function selectOne<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
): (data: State) => Match<State, Steps> | undefined;
/**
 * Returns the only match of a path, or `undefined` if there is no match. Throws `TOO_MANY_MATCHES`
 * if there is more than one.
 *
 * @returns The match, or `undefined`.
 */
export function selectOne<State, const Steps>(
  path: check.Path<State, Steps>,
  data: State,
): Match<State, Steps> | undefined;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectOne<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => GenericRead<State, Steps, CallTime> | undefined;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectOne<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): GenericRead<State, Steps, CallTime> | undefined;
export function selectOne(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? atMostOne(path, data) : dataLast(atMostOne, path);
}

/**
 * Returns the only match of a path. Throws `NO_MATCH` if there is no match, and `TOO_MANY_MATCHES`
 * if there is more than one.
 *
 * @returns The match.
 * @example
 * ```ts
 * selectExactlyOne([ALL, (n) => n > 2], [1, 2, 3]); // => 3
 * selectExactlyOne([ALL, (n) => n > 3], [1, 2, 3]); // throws NO_MATCH
 * ```
 * @see {@link selectOne}
 * @group Operations
 */
export function selectExactlyOne<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
): (data: State) => Match<State, Steps>;
/**
 * Returns the only match of a path. Throws `NO_MATCH` if there is no match, and `TOO_MANY_MATCHES`
 * if there is more than one.
 *
 * @returns The match.
 */
export function selectExactlyOne<State, const Steps>(
  path: check.Path<State, Steps>,
  data: State,
): Match<State, Steps>;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectExactlyOne<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => GenericRead<State, Steps, CallTime>;
/** For generic code, where the path goes through a type parameter. @hidden */
export function selectExactlyOne<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): GenericRead<State, Steps, CallTime>;
export function selectExactlyOne(path: unknown, data?: unknown): unknown {
  return arguments.length > 1 ? exactlyOne(path, data) : dataLast(exactlyOne, path);
}
