import { requireFunction } from '../../core/errors.js';
import type { Sealed } from '../../core/types/place.js';
import type { Updater } from '../../core/types/results.js';
import { type Action, requireUpdater } from './action.js';
import { applyToState } from './apply.js';

/** Redux Toolkit offers `any` as the payload of a reducer that declares none. */
type Declared<Payload> = 0 extends 1 & Payload ? undefined : Payload;

/**
 * The last branch is never taken. It lets both types be inferred from the action of the context.
 */
type ActionWith<Given, Payload> = [Given] extends [infer Known]
  ? Omit<Known, 'payload'> & { payload: Sealed<Declared<Payload>> }
  : Given & { payload: Payload };

/**
 * A case reducer takes `Draft<State>`, which has lost `readonly`. The types that it may return
 * still have it.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Undrafted<Drafted, Result, State = Exclude<Result, Drafted | void>> = Sealed<
  [State] extends [never]
    ? Drafted
    : [keyof Drafted, keyof State] extends [keyof State, keyof Drafted]
      ? State
      : [Drafted] extends [State]
        ? State
        : Drafted
>;

/**
 * Makes a case reducer for `createSlice` or `createReducer` from a function that gives an updater.
 * The updater runs on the plain state, not through Immer's proxies. The action creator takes the
 * payload's type. Called from another reducer, it edits the draft as a plain recipe would.
 *
 * @param handler - Gets the action's payload and the action, and gives an updater of the state.
 * @returns A case reducer.
 * @example
 * ```ts
 * import { createSlice } from '@reduxjs/toolkit';
 *
 * const todos = createSlice({
 *   name: 'todos',
 *   initialState: [{ id: 1, done: false }],
 *   reducers: {
 *     toggle: caseReducer((id: number) => transform([find((todo) => todo.id === id), 'done'], (done) => !done)),
 *   },
 * });
 * todos.reducer(undefined, todos.actions.toggle(1)); // => [{ id: 1, done: true }]
 * ```
 * @see {@link createPathReducer}
 * @group Reducers
 */
export function caseReducer<State, Payload = void, Given extends Action = Action, Result = State>(
  handler: (
    payload: Declared<Payload>,
    action: Sealed<ActionWith<Given, Payload>>,
  ) => Updater<Undrafted<State, Result>>,
): (state: State, action: ActionWith<Given, Payload>) => Result;
export function caseReducer(handler: unknown): unknown {
  const handle = requireFunction('caseReducer', handler);
  return (state: unknown, action: { payload?: unknown }) =>
    applyToState(state, requireUpdater('caseReducer', handle(action.payload, action)));
}
