import { requireFunction } from '../../core/errors.js';
import type { IsUndecided } from '../../core/types/guess.js';
import type { CaptureArgument, Reads, Returned, Deferred } from '../../core/types/place.js';
import type {
  Destination,
  WriteCheckForAny,
  NoState,
  Replacement,
} from '../../core/types/results.js';
import { transform } from '../drafts/untyped.js';
import type { Action } from './action.js';
import { applyToState } from './apply.js';
import type * as check from '../../core/types/check.js';

type ChildReducer<State, Steps, Given> = (
  state: Deferred<
    IsUndecided<Destination<State, Steps>> extends true ? never : Reads<Destination<State, Steps>>
  >,
  action: Given,
) => Replacement<State, Steps>;

/**
 * Makes a reducer that runs a child reducer at every match of a path. The path depends on the
 * action; `undefined` leaves the state as it is.
 *
 * @param pathFor - Receives the action, and returns the path or `undefined`.
 * @param reducer - Receives a match and the action, and returns the new value.
 * @returns A reducer of the whole state.
 * @example
 * ```ts
 * interface Tick { type: string; index: number }
 * const counter = (n: number, action: Tick) => (action.type === 'tick' ? n + 1 : n);
 * const counters: (state: number[], action: Tick) => number[] = focusReducer((action) => must(action.index), counter);
 * counters([0, 0], { type: 'tick', index: 1 }); // => [0, 1]
 * ```
 * @see {@link createPathReducer}
 * @group Reducers
 */
export function focusReducer<State = NoState, Given = Action, const Steps = unknown, Fn = unknown>(
  pathFor: (action: Given) => check.DatalessPath<State, Steps> | undefined,
  reducer:
    | CaptureArgument<Fn>
    | WriteCheckForAny<Destination<State, Steps>, Returned<Fn>, ChildReducer<State, Steps, Given>>,
): (state: State, action: Given) => Deferred<State>;
export function focusReducer(pathFor: unknown, reducer: unknown): unknown {
  const locate = requireFunction('focusReducer', pathFor);
  const reduce = requireFunction('focusReducer', reducer);
  return (state: unknown, action: unknown) => {
    const path = locate(action);
    if (path === undefined) return state;
    return applyToState(
      state,
      transform(path, (...match) => reduce(match.at(-1), action)),
    );
  };
}
