/**
 * Reducers and selectors made of paths. Nothing here imports Redux.
 *
 * @module specter-ts/redux
 */

import { isDraft } from 'immer';
import { fail, requireFunction } from '../core/errors.js';
import { isPlainObject } from '../core/forms.js';
import type { Reads, Sealed } from '../core/types/place.js';
import type {
  DatalessPath,
  End,
  Match,
  NoState,
  Replacement,
  Updater,
} from '../core/types/results.js';
import type { IsUndecided } from '../core/types/guess.js';
import { freezeChanges } from './freeze.js';
import { type Memo, memoFor, sameMatches } from './selector-cache.js';
import { isUntouched, undrafted } from './snapshot.js';
import { select, transform } from './untyped.js';
import { writeDraft } from './write-draft.js';

/**
 * Any Redux action.
 *
 * @group Types
 */
export interface Action {
  /** What happened. */
  type: string;
}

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
  [State] extends [never] ? Drafted : [Drafted] extends [State] ? State : Drafted
>;

function requireUpdater(name: string, updater: unknown): (state: unknown) => unknown {
  if (typeof updater === 'function') return updater as (state: unknown) => unknown;
  return fail(
    'INVALID_ARGUMENT',
    name,
    'a handler that returns an updater',
    updater,
    'Leave the data out of the call, as in setval(path, value)',
  );
}

/** What a reducer returns, whether or not it was given a draft. */
function applyToState(state: unknown, updater: (state: unknown) => unknown): unknown {
  if (!isDraft(state)) return updater(state);
  if (isUntouched(state as object)) {
    const before = undrafted(state);
    const after = updater(before);
    if (Object.isFrozen(before)) freezeChanges(before, after);
    return after;
  }
  // Another reducer has changed this draft, after which Immer refuses a new state.
  writeDraft(state, updater);
  return state;
}

/**
 * Makes a case reducer for `createSlice` or `createReducer` from a function that gives an updater.
 * The updater runs on the plain state, not through Immer's proxies. The action creator takes the
 * payload's type.
 *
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

/**
 * The handlers of {@link createPathReducer}: for each type of action, a function that gives an
 * updater.
 *
 * @group Types
 */
export type Handlers<State, Actions extends Action> = {
  [Type in Actions['type']]?: (action: Actions & { type: Type }) => Updater<State>;
};

type ActionsOf<Given> = {
  [Type in keyof Given]: { type: Type } & (Given[Type] extends (action: infer Fields) => unknown
    ? Fields
    : unknown);
}[keyof Given];

/**
 * Makes a reducer without proxies, for plain Redux or `useReducer`. An action of another type
 * leaves the state as it is. Annotate each handler's action, or give `<State, Actions>`.
 *
 * @example
 * ```ts
 * const reducer = createPathReducer({ count: 0 }, {
 *   add: (action: { amount: number }) => transform('count', (n) => n + action.amount),
 * });
 * reducer(undefined, { type: 'add', amount: 2 }); // => { count: 2 }
 * ```
 * @group Reducers
 */
export function createPathReducer<State, Actions extends Action = never, Given = unknown>(
  initialState: State,
  handlers: Given &
    ([Actions] extends [never]
      ? Record<string, (action: never) => Updater<Sealed<State>>>
      : Handlers<Sealed<State>, Sealed<Actions> & Action>),
): (
  state: State | undefined,
  action: [Actions] extends [never] ? ActionsOf<Given> : Actions,
) => State;
export function createPathReducer(initialState: unknown, handlers: unknown): unknown {
  if (!isPlainObject(handlers)) {
    fail(
      'INVALID_ARGUMENT',
      'createPathReducer',
      'an object of handlers',
      handlers,
      'Pass { [type]: (action) => updater }',
    );
  }
  const byType = new Map(
    Object.entries(handlers).map(([type, handler]) => [
      type,
      requireFunction(`The handler of ${type}`, handler),
    ]),
  );
  return (state: unknown = initialState, action: Action) => {
    const handle = byType.get(action.type);
    return handle ? requireUpdater('createPathReducer', handle(action))(state) : state;
  };
}

type ChildReducer<State, Steps, Given> = (
  state: Sealed<IsUndecided<End<State, Steps>> extends true ? never : Reads<End<State, Steps>>>,
  action: Given,
) => Replacement<State, Steps>;

/**
 * Makes a reducer that runs a child reducer at every match of a path. The path depends on the
 * action; `undefined` leaves the state as it is.
 *
 * @example
 * ```ts
 * interface Tick { type: string; index: number }
 * const counter = (n: number, action: Tick) => (action.type === 'tick' ? n + 1 : n);
 * const counters: (state: number[], action: Tick) => number[] = focusReducer((action) => must(action.index), counter);
 * counters([0, 0], { type: 'tick', index: 1 }); // => [0, 1]
 * ```
 * @group Reducers
 */
export function focusReducer<State = NoState, Given = Action, const Steps = unknown>(
  pathFor: (action: Given) => DatalessPath<State, Steps> | undefined,
  reducer: ChildReducer<State, Steps, Given>,
): (state: State, action: Given) => Sealed<State>;
export function focusReducer(pathFor: unknown, reducer: unknown): unknown {
  const locate = requireFunction('focusReducer', pathFor);
  const reduce = requireFunction('focusReducer', reducer);
  return (state: unknown, action: unknown) => {
    const path = locate(action);
    if (path === undefined) return state;
    return applyToState(state, (plain) =>
      transform(path, (...match) => reduce(match.at(-1), action), plain),
    );
  };
}

/**
 * Makes a selector of all matches, which returns the same array while the matches are the same. A
 * function in place of the path makes the path from the selector's arguments after the state.
 *
 * @example
 * ```ts
 * interface State { todos: { title: string; done: boolean }[]; page: number }
 * const titles = createPathSelector((done: boolean) => pathOf<State>()('todos', ALL, (todo) => todo.done === done, 'title'));
 *
 * const state: State = { todos: [{ title: 'Write', done: false }], page: 1 };
 * titles(state, false); // => ['Write']
 * titles(state, false) === titles({ ...state, page: 2 }, false); // => true
 * ```
 * @group Selectors
 */
export function createPathSelector<
  State = NoState,
  Args extends unknown[] = [],
  const Steps = unknown,
>(
  pathFor: (...args: Args) => DatalessPath<State, Steps>,
): (state: State, ...args: Args) => Match<State, Steps>[];
/** With a path that is always the same. */
export function createPathSelector<State = NoState, const Steps = unknown>(
  path: DatalessPath<State, Steps>,
): (state: State) => Match<State, Steps>[];
export function createPathSelector(path: unknown): unknown {
  const root: Memo = {};
  let latest: unknown[] | undefined;
  return (state: unknown, ...args: unknown[]) => {
    const plain = undrafted(state);
    const isFactory = typeof path === 'function';
    const memo = memoFor(root, isFactory ? args : []);
    if (!memo.matches || memo.state !== plain) {
      const matches = select(
        isFactory ? (path as (...args: unknown[]) => unknown)(...args) : path,
        plain,
      );
      memo.matches = [memo.matches, latest].find((known) => sameMatches(known, matches)) ?? matches;
      memo.state = plain;
    }
    return (latest = memo.matches);
  };
}
