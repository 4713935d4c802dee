import { WRITING, createOperation } from '../compile/operation.js';
import { createUpdater, write } from '../compile/run.js';
import { fail } from '../core/errors.js';
import type { IsUndecided } from '../core/types/guess.js';
import type { Place, Deferred } from '../core/types/place.js';
import type { Destination, NoState, Updater } from '../core/types/results.js';
import type * as check from '../core/types/check.js';

/**
 * Used as the type of `this`. It makes a call a compile error unless every branch of the path ends
 * in a terminal.
 */
type CheckTerminals<State, Steps> = Deferred<
  IsUndecided<Destination<State, Steps>> extends true
    ? unknown
    : [Extract<Destination<State, Steps>, Place>] extends [never]
      ? unknown
      : 'Every branch must end in terminal(fn) or terminalVal(value): add one to each'
>;

const operation = /* @__PURE__ */ createOperation(WRITING);

const missingTerminal = (...match: unknown[]): never =>
  fail(
    'MISSING_TERMINAL',
    'multiTransform',
    'a terminal at the end of each branch',
    match.at(-1),
    'End the branch with terminal(fn) or terminalVal(value)',
  );

/**
 * Makes several edits in one pass. Each branch of the path must end in {@link terminal} or {@link
 * terminalVal}. It throws if a value reaches the end of a branch that has neither.
 *
 * @returns The new data, or the same reference if nothing changed.
 * @example
 * ```ts
 * multiTransform(multiPath(['n', terminal((n) => n + 1)], ['seen', terminalVal(true)]), { n: 1, seen: false }); // => { n: 2, seen: true }
 * ```
 * @see {@link terminal}, {@link transform}
 * @group Operations
 */
export function multiTransform<State = NoState, const Steps = unknown>(
  this: CheckTerminals<State, Steps>,
  path: check.DatalessPath<State, Steps>,
): Updater<State>;
/**
 * Makes several edits in one pass. Each branch of the path must end in {@link terminal} or {@link
 * terminalVal}. It throws if a value reaches the end of a branch that has neither.
 *
 * @returns The new data, or the same reference if nothing changed.
 */
export function multiTransform<State, const Steps>(
  this: CheckTerminals<State, Steps>,
  path: check.Path<State, Steps>,
  data: State,
): Deferred<State>;
export function multiTransform(path: unknown, data?: unknown): unknown {
  return arguments.length > 1
    ? write(operation, path, missingTerminal, data)
    : createUpdater(operation, path, missingTerminal);
}
