// `PathTo`, and helpers that are generic in the element.

import {
  ALL,
  DEFINED,
  NONE,
  type Path,
  type PathTo,
  type Updater,
  VAL,
  assign,
  contains,
  find,
  fold,
  locate,
  move,
  pathOf,
  select,
  selectExactlyOne,
  selectFirst,
  selectOne,
  selectedAny,
  setval,
  transform,
  upsert,
  AFTER_ELEM,
} from 'specter-ts';
import { produceAt, setvalDraft, transformDraft } from 'specter-ts/immer';
import { createPathSelector } from 'specter-ts/redux';
import { type Order, type Shop, expectType, id, shop } from './fixtures.js';
import { NOTE, OPEN, OWNER } from './named-paths.js';

const root = pathOf<Shop>();

// @ts-expect-error it reads a number
export const WRONG: PathTo<Shop, string> = root('orders', ALL, 'id');
// @ts-expect-error a write would make half an owner
export const HALF: PathTo<Shop, string | undefined> = root('owner', 'name');
// @ts-expect-error a required key cannot be removed
export const GONE: PathTo<Shop, number, number | typeof NONE> = root('orders', ALL, 'id');
// @ts-expect-error a wider value would break the status
export const WIDE: PathTo<Shop, string> = root('status');
// @ts-expect-error its matches have a collected value before them
export const COLLECTING: PathTo<Shop, Order> = root(VAL, 'orders', ALL);

expectType(select([OPEN, 'id'], shop)).is<number[]>();
expectType(setval(NOTE, NONE)).is<Updater<Shop>>();
transform([OPEN, 'lines', find((line) => line.qty > 0), 'qty'], (qty) => qty + 1, shop);
// @ts-expect-error it is only for reading
setval(OWNER, id, shop);
// @ts-expect-error it does not take NONE
setval(OPEN, NONE, shop);

export function everyOperation<State, Value>(
  path: PathTo<State, Value>,
  value: Value,
  state: State,
) {
  const all: Value[] = select(path, state);
  const first: Value | undefined = selectFirst(path, state);
  const one: Value | undefined = selectOne(path, state);
  const only: Value = selectExactlyOne(path, state);
  const any: boolean = selectedAny(path, state);
  const folded: Value[] = fold(path, (found: Value[], match) => [...found, match], [], state);
  const located: Value[] = locate(path, state).map((match) => match.value);
  const selector: (state: State) => Value[] = createPathSelector(path);
  const states: State[] = [
    setval(path, value, state),
    transform(path, (old) => old, state),
    produceAt(path, () => undefined, state),
  ];
  const updaters: Updater<State>[] = [setval(path, value), transform(path, () => value)];
  setvalDraft(path, value, state);
  transformDraft(path, (old) => old, state);
  // @ts-expect-error this is no Value
  setval(path, 1, state);
  // @ts-expect-error it does not take NONE
  setval(path, NONE, state);
  // @ts-expect-error this is no State
  select(path, value);
  return { all, first, one, only, any, folded, located, selector, states, updaters };
}

export const toggle = <State>(path: PathTo<State, boolean>) => transform(path, (is) => !is);
export const remove = <State>(path: PathTo<State, unknown, typeof NONE>) => setval(path, NONE);
export const append = <State, Row>(path: PathTo<State, Row[]>, row: Row) =>
  setval([path, AFTER_ELEM], row);
export const mark = <State, Row extends { done: boolean }>(
  path: PathTo<State, Row>,
  changes: Partial<Row>,
  state: State,
) => transform(path, assign(changes), state);
export const present = <State, Row>(path: PathTo<State, Row | undefined, never>, state: State) =>
  select([path, DEFINED], state);
export const carry = <State, Row>(
  from: PathTo<State, Row, typeof NONE>,
  to: PathTo<State, unknown, Row | typeof NONE>,
  state: State,
): State => move(from, to, state);
export const stuck = <State, Row>(
  from: PathTo<State, Row>,
  to: PathTo<State, unknown, Row | typeof NONE>,
  state: State,
  // @ts-expect-error the item cannot be taken out
): State => move(from, to, state);
// @ts-expect-error a path that is only read
export const blind = <State, Row>(path: PathTo<State, Row, never>, row: Row) => setval(path, row);

expectType(toggle(root('orders', ALL, 'open'))).is<Updater<Shop>>();
expectType(everyOperation(root('orders', ALL, 'id'), 1, shop).all).is<number[]>();
remove(root('stock', id))(shop);
// @ts-expect-error a required key cannot be removed
remove(root('status'));

export const reorder = <T>(rows: T[], from: number, to: number): T[] => move(from, to, rows);
export const reordering = <T>(from: number, to: number): Updater<T[]> => move(from, to);
export const dropOn = <T extends { id: string }>(rows: T[], over: string) =>
  move(
    find((row) => row.id === id),
    find((row) => row.id === over),
    rows,
  );
export const finish = <T>(board: { todo: T[]; done: T[] }, index: number) =>
  move(['todo', index], ['done', AFTER_ELEM], board);
export const mix = <T, U>(board: { todo: T[]; done: U[] }) =>
  // @ts-expect-error the lists hold different things
  move(['todo', 0], ['done', AFTER_ELEM], board);
// @ts-expect-error a required key cannot be removed
export const rob = <T>(board: { one: T; done: T[] }) => move('one', ['done', AFTER_ELEM], board);
// @ts-expect-error an element holds no keys to move
export const nest = <T>(rows: T[]) => move(0, 'length', rows);

export const upsertById = <T extends { id: string }>(rows: T[], row: T): T[] =>
  setval(
    upsert((each) => each.id === row.id),
    row,
    rows,
  );
export const merging = <T extends { id: string }>(row: T): Updater<{ rows: T[] }> =>
  transform(['rows', upsert((each) => each.id === row.id)], (old) => old ?? row);
export const assuming = <T extends { id: string }>(rows: T[]) =>
  transform(
    upsert((each) => each.id === id),
    // @ts-expect-error the row may be new
    (old): T => old,
    rows,
  );
export const naming = <T extends { id: string }>(rows: T[]) =>
  // @ts-expect-error half a row
  setval([upsert((each) => each.id === id), 'id'], id, rows);

export const toggled = <T>(rows: T[], row: T): T[] => transform(contains(row), (has) => !has, rows);
export const having = <T>(row: T): Updater<{ rows: T[] }> => setval(['rows', contains(row)], true);
// @ts-expect-error this is no T
export const polluted = <T>(rows: T[]) => setval(contains(1), true, rows);

// With no return type, the declarations must be able to name what is inferred.
export const idsOf = <T extends { id: string }>(rows: T[]) => select([ALL, 'id'], rows);
export const firstOf = <T>(rows: T[]) => selectFirst(ALL, rows);
export const valueOf = <T, K extends keyof T>(row: T, key: K) =>
  selectFirst(key, row) satisfies T[K] | undefined;
export const withValue = <T, K extends keyof T>(row: T, key: K, value: T[K]) =>
  setval(key, value, row);
export const passing = <State, const Steps>(path: Path<State, Steps>, state: State) =>
  select<State, Steps>(path, state);
export const rowsOf = <T>() => pathOf<{ rows: T[] }>()('rows');
