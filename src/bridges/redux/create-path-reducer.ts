import { fail, requireFunction } from '../../core/errors.js';
import { isPlainObject } from '../../core/forms.js';
import type { Deferred } from '../../core/types/place.js';
import type { Updater } from '../../core/types/results.js';
import { type Action, requireUpdater } from './action.js';
import { applyToState } from './apply.js';

/**
 * The handlers of {@link createPathReducer}: for each type of action, a function that returns an
 * updater.
 *
 * @group Types
 */
export type Handlers<State, Actions extends Action> = {
  [Type in Actions['type']]?: (action: Actions & { type: Type }) => Updater<State>;
};

type ActionsOf<Given> = {
  [Type in keyof Given]: { type: Type } & (Given[Type] extends (action: infer Declared) => unknown
    ? Declared
    : unknown);
}[keyof Given];

/**
 * Makes a reducer without proxies, for plain Redux or `useReducer`. An action of another type
 * leaves the state as it is. Annotate each handler's action, or pass `<State, Actions>`. If the state is
 * an Immer draft, the reducer edits the draft and returns it.
 *
 * @param initialState - The state before the first action.
 * @param handlers - For each type of action, a function from the action to an updater.
 * @returns The reducer.
 * @example
 * ```ts
 * const reducer = createPathReducer({ count: 0 }, {
 *   add: (action: { amount: number }) => transform('count', (n) => n + action.amount),
 * });
 * reducer(undefined, { type: 'add', amount: 2 }); // => { count: 2 }
 * ```
 * @see {@link caseReducer}, {@link focusReducer}
 * @group Reducers
 */
export function createPathReducer<State, Actions extends Action = never, Given = unknown>(
  initialState: State,
  handlers: Given &
    ([Actions] extends [never]
      ? Record<string, (action: never) => Updater<Deferred<State>>>
      : Handlers<Deferred<State>, Deferred<Actions> & Action>),
): {
  // `configureStore` requires each reducer of a map to take every action. This signature satisfies
  // it. Its `this` keeps it from being called, so a direct call must still pass a known action.
  (this: never, state: State | undefined, action: Action & Record<string, unknown>): State;
  (state: State | undefined, action: [Actions] extends [never] ? ActionsOf<Given> : Actions): State;
};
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
    return handle
      ? applyToState(state, requireUpdater('createPathReducer', handle(action)))
      : state;
  };
}
