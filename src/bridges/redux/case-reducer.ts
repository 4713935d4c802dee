import { requireFunction } from '../../core/errors.js';
import type { Inferring, IsAny, Deferred } from '../../core/types/place.js';
import type { Updater } from '../../core/types/results.js';
import { type Action, requireUpdater } from './action.js';
import { applyToState } from './apply.js';

/** Stands for the payload's type where the handler declares none. */
interface Undeclared {
  readonly '~undeclared': true;
}

type IsDeclared<Payload> =
  IsAny<Payload> extends true ? true : [Payload] extends [Undeclared] ? false : true;

/** The payload of the context's action. Redux Toolkit offers `any` to a reducer that declares none. */
type ContextPayload<Given> = Given extends { payload: infer Payload }
  ? IsAny<Payload> extends true
    ? undefined
    : Payload
  : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- so that it can be left out
    void;

type PayloadOf<Given, Payload> =
  IsDeclared<Payload> extends true ? Payload : Deferred<ContextPayload<Given>>;

/** The context's action with the payload that the handler declares. Each member of a union stays whole. */
type ActionWith<Given, Payload> = Given extends unknown
  ? IsDeclared<Payload> extends true
    ? Omit<Given, 'payload'> & { payload: Payload }
    : Given extends { payload: infer Own }
      ? IsAny<Own> extends true
        ? Omit<Given, 'payload'> & { payload: undefined }
        : Given
      : Given & { payload?: unknown }
  : never;

/** Beside `prepare`, Redux Toolkit offers a `meta` and an `error` of type `any`, which it would then demand. */
type Unprepared<Taken> = Taken extends { meta: infer Meta; error: infer Failure }
  ? [IsAny<Meta>, IsAny<Failure>] extends [true, true]
    ? Omit<Taken, 'meta' | 'error'>
    : Taken
  : Taken;

/** The last branch is never taken. It lets `Given` be inferred from the action of the context. */
type Accepted<Given, Payload, Asked> = [Given] extends [infer Known]
  ? Deferred<Unprepared<ActionWith<Known, Payload>> & Asked>
  : Given;

/**
 * A case reducer takes `Draft<State>`, which has lost `readonly`. The types that it may return
 * still have it.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Undrafted<Drafted, Result, State = Exclude<Result, Drafted | void>> = Deferred<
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
export function caseReducer<
  State,
  Payload = Undeclared,
  Given extends Action = Action,
  Result = State,
  Asked = unknown,
>(
  handler: (
    payload: PayloadOf<Given, Payload>,
    action: Deferred<ActionWith<Given, Payload>> | Inferring<Asked>,
  ) => Updater<Undrafted<State, Result>>,
): (state: State, action: Accepted<Given, Payload, Asked>) => Result;
export function caseReducer(handler: unknown): unknown {
  const handle = requireFunction('caseReducer', handler);
  return (state: unknown, action: { payload?: unknown }) =>
    applyToState(state, requireUpdater('caseReducer', handle(action.payload, action)));
}
