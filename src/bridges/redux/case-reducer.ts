import { requireFunction } from '../../core/errors.js';
import type { CaptureArgument, IsAny, Deferred } from '../../core/types/place.js';
import type { Updater } from '../../core/types/results.js';
import { type Action, requireUpdater } from './action.js';
import { applyToState } from './apply.js';

/** Stands for the payload's type where the handler declares none. */
interface Undeclared {
  readonly '~undeclared': true;
}

type IsDeclared<Payload> =
  IsAny<Payload> extends true ? true : [Payload] extends [Undeclared] ? false : true;

/** The payload type that Redux Toolkit expects here. It is `any` for a reducer that declares no payload. */
type ContextPayload<Given> = Given extends { payload: infer Payload }
  ? IsAny<Payload> extends true
    ? undefined
    : Payload
  : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- so that it can be left out
    void;

type PayloadOf<Given, Payload> =
  IsDeclared<Payload> extends true ? Payload : Deferred<ContextPayload<Given>>;

/** The action that Redux Toolkit expects, with the handler's payload type. A union is mapped member by member. */
type ActionWith<Given, Payload> = Given extends unknown
  ? IsDeclared<Payload> extends true
    ? Omit<Given, 'payload'> & { payload: Payload }
    : Given extends { payload: infer Own }
      ? IsAny<Own> extends true
        ? Omit<Given, 'payload'> & { payload: undefined }
        : Given
      : Given & { payload?: unknown }
  : never;

/**
 * Next to `prepare`, Redux Toolkit adds a `meta` and an `error` of type `any` to the action. If the
 * reducer's type kept them, `prepare` would have to return both.
 */
type WithoutPrepareFields<Received> = Received extends { meta: infer Meta; error: infer Failure }
  ? [IsAny<Meta>, IsAny<Failure>] extends [true, true]
    ? Omit<Received, 'meta' | 'error'>
    : Received
  : Received;

/** The last branch is never taken. It lets TypeScript infer `Given` from the action that is expected. */
type Accepted<Given, Payload, Asked> = [Given] extends [infer Known]
  ? Deferred<WithoutPrepareFields<ActionWith<Known, Payload>> & Asked>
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
 * Makes a case reducer for `createSlice` or `createReducer` from a function that returns an updater.
 * The updater runs on the plain state, not through Immer's proxies. The action creator takes the
 * payload's type. Called from another reducer, it edits the draft as a plain recipe would.
 *
 * @param handler - Receives the action's payload and the action, and returns an updater of the state.
 * @returns A case reducer.
 * @example
 * ```ts
 * import { createSlice } from '@reduxjs/toolkit';
 *
 * const todos = createSlice({
 *   name: 'todos',
 *   initialState: [{ id: 1, done: false }],
 *   reducers: {
 *     toggle: caseReducer((id: number) => transform([find({ id }), 'done'], (done) => !done)),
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
    action: Deferred<ActionWith<Given, Payload>> | CaptureArgument<Asked>,
  ) => Updater<Undrafted<State, Result>>,
): (state: State, action: Accepted<Given, Payload, Asked>) => Result;
export function caseReducer(handler: unknown): unknown {
  const handle = requireFunction('caseReducer', handler);
  return (state: unknown, action: { payload?: unknown }) =>
    applyToState(state, requireUpdater('caseReducer', handle(action.payload, action)));
}
