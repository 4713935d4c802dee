import type { GenericOnly, GenericPath, GenericRead, TooMany } from '../../core/types/generic.js';
import type { Nav } from '../../core/types/nav.js';
import type { Match, NoState } from '../../core/types/results.js';
import { undrafted } from '../drafts/read/snapshot.js';
import { select } from '../drafts/untyped.js';
import { RecentResults, describeCall } from './recent-results.js';
import { sameMatches } from './same-matches.js';
import { type Memo, memoFor, tokenOf } from './selector-cache.js';
import type * as check from '../../core/types/check.js';

/**
 * This disables the overload that does not apply, by requiring extra arguments. TypeScript does
 * not report such an overload, so a mistake gets one error and not two.
 */
type IsFactory<Given> = [Given] extends [Nav]
  ? false
  : [Given] extends [(...args: never) => unknown]
    ? true
    : false;

/**
 * Makes a selector of all matches, which returns the same array while the matches are the same. A
 * function in place of the path makes the path from the selector's arguments after the state. Those
 * arguments may be objects or arrays that are written inline, such as `{ lane }`.
 *
 * @param pathFor - Receives the selector's arguments after the state, and returns the path.
 * @returns A selector, which returns an array of the matches.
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
  Given = unknown,
>(
  pathFor: Given & ((...args: Args) => check.DatalessPath<State, Steps>),
  ...overloadGuard: unknown extends Given ? [] : IsFactory<Given> extends true ? [] : TooMany
): (state: State, ...args: Args) => Match<State, Steps>[];
/** With a path that is always the same. */
export function createPathSelector<State = NoState, const Steps = unknown>(
  path: check.DatalessPath<State, Steps>,
  ...overloadGuard: IsFactory<Steps> extends true ? TooMany : []
): (state: State) => Match<State, Steps>[];
/** For generic code, where the path goes through a type parameter. @hidden */
export function createPathSelector<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): (state: State) => GenericRead<State, Steps, CallTime>[];
export function createPathSelector(path: unknown): unknown {
  const pathFor = typeof path === 'function' && (path as (...args: unknown[]) => unknown);
  const root: Memo = {};
  const recent = new RecentResults();
  let latest: unknown[] | undefined;
  return (state: unknown, ...args: unknown[]) => {
    const plain = undrafted(state);
    const token = tokenOf(plain);
    const memo = memoFor(root, pathFor ? args : []);
    if (!memo.matches || memo.stateToken !== token) {
      const steps = pathFor ? pathFor(...args) : path;
      const matches = select(steps, plain);
      let again: unknown[] | undefined;
      const selectAgain = (): unknown[] => (again ??= select(steps, plain));
      const isSame = (known: unknown): boolean => sameMatches(known, matches, selectAgain);
      const text = pathFor ? describeCall(args, matches) : '';
      const candidates = new Set([...recent.candidates(token, text), memo.matches, latest]);
      memo.matches = [...candidates].find(isSame) ?? matches;
      memo.stateToken = token;
      recent.add(token, text, memo.matches);
    }
    return (latest = memo.matches);
  };
}
