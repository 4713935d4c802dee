import { requireFunction } from '../../core/errors.js';
import type { Empty } from '../../core/types/nav.js';
import type { IsUntyped } from '../../core/types/patching.js';
import type { CaptureArgument, IsAny, Deferred } from '../../core/types/place.js';
import type { Updater } from '../../core/types/results.js';
import { type Action, requireUpdater } from './action.js';
import { applyToState } from './apply.js';

/** Stands for the payload's type where the handler declares none. */
interface Undeclared {
  readonly '~undeclared': true;
}

/**
 * Whether the handler declares its payload. In a slice factory the payload may be a type parameter,
 * on which a plain condition stays unresolved. So the payload is tested in a box, and `Given` delays
 * the test until there is a call. `HasProperty` in generic.ts explains both tricks.
 */
type IsDeclared<Given, Payload> = ([Given] extends [unknown] ? { it: Payload } : never) extends {
  it: { '~undeclared': infer Mark } | Empty | null | undefined;
}
  ? unknown extends Mark
    ? true
    : false
  : true;

/** The payload type that Redux Toolkit expects here. It is `any` for a reducer that declares no payload. */
type ContextPayload<Given> = Given extends { payload: infer Payload }
  ? IsAny<Payload> extends true
    ? undefined
    : Payload
  : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- so that it can be left out
    void;

type PayloadOf<Given, Payload> =
  IsDeclared<Given, Payload> extends true ? Payload : Deferred<ContextPayload<Given>>;

/** `[...][0]` drops the alias, so that a hover shows the action's fields and not this name. */
type WithPayload<Given, Payload> = [
  {
    [Key in keyof (Given & { payload: unknown })]: Key extends 'payload'
      ? Payload
      : (Given & { payload: unknown })[Key];
  },
][0];

/** The action that Redux Toolkit expects, with the handler's payload type. A union is mapped member by member. */
type ActionWith<Given, Payload> = Given extends unknown
  ? IsDeclared<Given, Payload> extends true
    ? WithPayload<Given, Payload>
    : Given extends { payload: infer Own }
      ? IsAny<Own> extends true
        ? WithPayload<Given, undefined>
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

/** Whether a type has just one member, and so is not a union. */
type IsSingle<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? true
    : false
  : never;

/* eslint-disable @typescript-eslint/no-invalid-void-type -- Redux Toolkit's union has it */
/**
 * A case reducer may return `State | Draft<State> | void`, and this picks `State` from that union.
 *
 * `Exclude` stays unresolved if the state has a field of type `T`, as it does in a slice factory. So we try `infer` first, which removes `Drafted` and `void` without comparing
 * fields. That can leave a draft type in the result if the state is a union, so unions still use `Exclude`.
 */
type UndraftedResult<Drafted, Result> = [Result] extends [infer State | Drafted | void]
  ? false extends IsSingle<State> | IsSingle<Drafted>
    ? Exclude<Result, Drafted | void>
    : Exclude<State, void>
  : never;
/* eslint-enable @typescript-eslint/no-invalid-void-type */

/**
 * A case reducer takes `Draft<State>`, which has lost `readonly`. The types that it may return
 * still have it.
 */
type Undrafted<Drafted, Result, State = UndraftedResult<Drafted, Result>> = [State] extends [never]
  ? Drafted
  : [keyof Drafted, keyof State] extends [keyof State, keyof Drafted]
    ? State
    : [Drafted] extends [State]
      ? State
      : Drafted;

/**
 * Inside `createSlice`, Redux Toolkit supplies `State`, and this returns `InSlice`. A reducer that is declared outside a slice has
 * no expected type, so it works on `Own`, the state of the handler's updater.
 */
type SliceOrUpdaterState<State, InSlice, Own> =
  IsUntyped<State> extends true ? Deferred<Own> : InSlice;

/** What the handler returns. Like `CaptureArgument`, the second member only infers `Own`. */
type UpdaterFor<State, Result, Own> =
  | Updater<Deferred<SliceOrUpdaterState<State, Undrafted<State, Result>, Own>>>
  | (Own extends Undeclared ? (state: never) => Own : never);

/** The last branch is never taken. It lets TypeScript infer `Result` from the type that is expected. */
type NextState<State, Result, Own> = [Result] extends [infer Known]
  ? Deferred<SliceOrUpdaterState<State, Undrafted<State, Known>, Own>>
  : Result;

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
  Own = State,
>(
  handler: (
    payload: PayloadOf<Given, Payload>,
    action: Deferred<ActionWith<Given, Payload>> | CaptureArgument<Asked>,
  ) => UpdaterFor<State, Result, Own>,
): (
  state: SliceOrUpdaterState<State, State, Own>,
  action: Accepted<Given, Payload, Asked>,
) => NextState<State, Result, Own>;
export function caseReducer(handler: unknown): unknown {
  const handle = requireFunction('caseReducer', handler);
  return (state: unknown, action: { payload?: unknown }) =>
    applyToState(state, requireUpdater('caseReducer', handle(action.payload, action)));
}
