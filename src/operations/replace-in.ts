import { WRITING, createOperation } from '../compile/operation.js';
import { dataLast, write } from '../compile/run.js';
import { fail, requireFunction } from '../core/errors.js';
import { isArray } from '../core/forms.js';
import { elementsOf } from '../core/items.js';
import { NONE } from '../core/none.js';
import type { GenericOnly, GenericPath, GenericRead, GenericWrite } from '../core/types/generic.js';
import type { IsUndecided } from '../core/types/guess.js';
import type { CaptureArgument, Uninferred, Deferred } from '../core/types/place.js';
import type {
  ArgumentsAt,
  Destination,
  WriteCheckForAny,
  NoState,
  Replacement,
  UndecidedCallback,
} from '../core/types/results.js';
import type * as check from '../core/types/check.js';

/** The type of `value` in the `[value, extras]` that a callback returns. */
type ReplacementOf<Fn> = Fn extends (...args: never) => infer Result
  ? (NonNullable<Result> & { 0: unknown })[0]
  : never;

type Replacer<State, Steps, Extra, Fn, From = Destination<State, Steps>> =
  | CaptureArgument<Fn>
  | (IsUndecided<From> extends true
      ? UndecidedCallback
      : WriteCheckForAny<
          From,
          ReplacementOf<Fn>,
          (
            ...args: ArgumentsAt<From>
          ) => readonly [value: Replacement<State, Steps>, extras: readonly Extra[]] | undefined
        >);

const operation = /* @__PURE__ */ createOperation(WRITING);

function replaceMatches(
  path: unknown,
  replace: (...match: unknown[]) => unknown,
  data: unknown,
): unknown {
  const extras: unknown[] = [];
  const edit = (...match: unknown[]): unknown => {
    const result = replace(...match);
    if (result == null) return match.at(-1);
    if (!isArray(result) || !isArray(result[1])) {
      fail(
        'INVALID_REPLACEMENT',
        'replaceIn',
        '[value, extras] or undefined',
        result,
        'Return the extras in an array, as in [value, [extra]]',
      );
    }
    for (const extra of elementsOf(result[1])) if (extra !== NONE) extras.push(extra);
    return result[0];
  };
  return [write(operation, path, edit, data), extras];
}

/**
 * Like {@link transform}, but also gathers extra results. The callback returns `[value, extras]`,
 * or `undefined` to leave a match unchanged.
 *
 * @param fn - Receives any collected values and then the match. Returns `[value, extras]` or
 *   `undefined`.
 * @returns A pair: the new data, and the extras of all matches in one array.
 * @example
 * ```ts
 * replaceIn(ALL, (n) => (n > 1 ? [NONE, [n]] : undefined), [1, 2, 3]); // => [[1], [2, 3]]
 * ```
 * @see {@link transform}
 * @group Operations
 */
export function replaceIn<State = NoState, const Steps = unknown, Extra = never, Fn = unknown>(
  path: check.DatalessPath<State, Steps>,
  fn: Replacer<State, Steps, Extra, Fn>,
): (data: State) => [data: Deferred<State>, extras: Extra[]];
/**
 * Like {@link transform}, but also gathers extra results. The callback returns `[value, extras]`,
 * or `undefined` to leave a match unchanged.
 *
 * @param fn - Receives any collected values and then the match. Returns `[value, extras]` or
 *   `undefined`.
 * @returns A pair: the new data, and the extras of all matches in one array.
 */
export function replaceIn<State, const Steps, Extra = never, Fn = unknown>(
  path: check.Path<State, Steps>,
  fn: Replacer<State, Steps, Extra, Fn>,
  data: State,
): [data: Deferred<State>, extras: Extra[]];
/** For generic code, where the path goes through a type parameter. @hidden */
export function replaceIn<State = NoState, const Steps = unknown, Extra = never, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  fn: (
    value: GenericRead<State, Steps, CallTime>,
  ) => readonly [value: GenericWrite<State, Steps, CallTime>, extras: readonly Extra[]] | undefined,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (data: State) => [data: Uninferred<State>, extras: Extra[]];
/** For generic code, where the path goes through a type parameter. @hidden */
export function replaceIn<State, const Steps, Extra = never, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  fn: (
    value: GenericRead<State, Steps, CallTime>,
  ) => readonly [value: GenericWrite<State, Steps, CallTime>, extras: readonly Extra[]] | undefined,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): [data: Uninferred<State>, extras: Extra[]];
export function replaceIn(path: unknown, fn: unknown, data?: unknown): unknown {
  const replace = requireFunction('replaceIn', fn, undefined, data);
  return arguments.length > 2
    ? replaceMatches(path, replace, data)
    : dataLast(replaceMatches, path, replace);
}
