// Paths through a type parameter. Each rejected call stands beside a passing twin.

import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  DEFINED,
  FIRST,
  LAST,
  MAP_VALS,
  NONE,
  type Path,
  type Replacement,
  type Transformer,
  type Updater,
  assign,
  at,
  beforeIndex,
  find,
  flow,
  must,
  pipe,
  select,
  selectFirst,
  setval,
  transform,
} from 'specter-ts';

interface Prefs {
  size: number;
  theme: 'dark' | 'light';
}

interface App {
  prefs: Prefs;
}

interface Entity {
  id: string;
  count: number;
}

export function onLists<T>(xs: T[], x: T, f: (x: T) => T, test: (x: T) => boolean): T[][] {
  // @ts-expect-error a number is not a T
  setval(AFTER_ELEM, 1, xs);
  // @ts-expect-error a number is not a T
  transform(ALL, () => 1, xs);
  // @ts-expect-error a T has no known keys
  select([ALL, 'id'], xs);
  // @ts-expect-error a T is not known to be an array
  select([ALL, ALL], xs);
  // @ts-expect-error not an object
  select(MAP_VALS, xs);
  // @ts-expect-error the length cannot be written
  setval('length', 0, xs);
  // @ts-expect-error an async test
  setval([ALL, async (each) => test(await each)], NONE, xs);
  // prettier-ignore
  // @ts-expect-error an async test
  setval(find(async (each) => test(await each)), NONE, xs);
  // @ts-expect-error a step of type any
  setval([ALL, JSON.parse('')], x, xs);
  const first: T | undefined = selectFirst([ALL, test], xs);
  // @ts-expect-error there may be none
  f(selectFirst(ALL, xs));
  return [
    transform(ALL, f, xs),
    transform([ALL, (each) => test(each)], (each) => f(each), xs),
    setval(AFTER_ELEM, first ?? x, xs),
    setval(BEFORE_ELEM, x, xs),
    setval(beforeIndex(1), x, xs),
    setval([ALL, test], NONE, xs),
    setval(
      find((each) => each === x),
      NONE,
      xs,
    ),
    transform(FIRST, f, xs),
    transform(at(-2), f, xs),
    setval(LAST, NONE, xs),
    setval(0, x, xs),
    select([ALL, (each) => test(each)], xs),
    pipe(xs, setval(AFTER_ELEM, x), transform(ALL, f)),
  ];
}

export function onEntities<T extends Entity>(
  xs: readonly T[],
  id: string,
  changes: Partial<T>,
): (readonly T[])[] {
  const ids: string[] = select([ALL, (each) => each.count > 0, 'id'], xs);
  const count: number | undefined = selectFirst([find((each) => each.id === id), 'count'], xs);
  // @ts-expect-error a misspelt key
  select([ALL, 'di'], xs);
  // @ts-expect-error a misspelt key after a factory
  setval([find((each) => each.id === id), 'cuont'], 1, xs);
  // @ts-expect-error not a number
  setval([find((each) => each.id === id), 'count'], id, xs);
  // @ts-expect-error a required key
  setval([ALL, 'count'], NONE, xs);
  // @ts-expect-error an Entity is not every T
  setval(AFTER_ELEM, { id, count: 0 }, xs);
  // @ts-expect-error not fields of a T
  transform(ALL, assign({ count: id }), xs);
  return [
    transform(
      find((each) => each.id === id),
      assign(changes),
      xs,
    ),
    transform([find((each) => ids.includes(each.id)), 'count'], (n) => n + 1, xs),
    setval([ALL, (each) => each.id === id, 'count'], count ?? 0, xs),
  ];
}

export function onKeys<K extends keyof Prefs>(
  key: K,
  value: Prefs[K],
  f: (old: Prefs[K]) => Prefs[K],
  app: App,
): App[] {
  const values: Prefs[K][] = select(['prefs', key], app);
  // @ts-expect-error not right for every key
  setval(['prefs', key], 1, app);
  // @ts-expect-error not a key of the app
  setval([key], value, app);
  // @ts-expect-error the same, as a single step
  setval(key, value, app);
  return [
    setval(['prefs', key], values[0] ?? value, app),
    transform(['prefs', key], f, app),
    transform(['prefs', (prefs) => prefs.size > 0, key], (old) => f(old), app),
    { prefs: setval(key, value, app.prefs) },
  ];
}

export const setField = <T, K extends keyof T>(data: T, key: K, value: T[K]): T =>
  setval(key, value, data);

export function belowKeys<T extends { rows: Entity[]; name: string; owner?: Entity }>(
  state: T,
  id: string,
): T[] {
  const ids: string[] = select(['rows', ALL, 'id'], state);
  // @ts-expect-error a misspelt key
  setval('nmae', id, state);
  // @ts-expect-error not an array
  select(['name', find(() => true), 'id'], state);
  // @ts-expect-error the owner may be missing
  setval(['owner', 'count'], 1, state);
  return [
    setval('name', id, state),
    transform(['rows', find((row) => ids.includes(row.id)), 'count'], (n) => n + 1, state),
    setval(['rows', ALL, (row) => row.id === id], NONE, state),
    transform(['owner', DEFINED], (owner) => owner, state),
  ];
}

export function onRecords<T extends Entity>(
  byId: Record<string, T>,
  id: string,
  entity: T,
  f: (x: T) => T,
): Record<string, T>[] {
  // @ts-expect-error the entity may be missing
  transform(id, f, byId);
  // @ts-expect-error half an entity
  setval([id, 'count'], 1, byId);
  // @ts-expect-error a misspelt key in a path of keys only
  select(['first', 'cuont'], byId);
  // @ts-expect-error not an array
  transform(ALL, f, byId);
  return [
    setval(id, entity, byId),
    setval(id, NONE, byId),
    transform(must(id), f, byId),
    setval([must(id), 'count'], 1, byId),
  ];
}

export const append = <T>(x: T): Updater<T[]> => setval(AFTER_ELEM, x);
export const rename = <T extends { name: string }>(name: string): Updater<T> =>
  setval('name', name);
export const bump = <T extends Entity>(id: string): Updater<T[]> =>
  flow(
    transform([find((each) => each.id === id), 'count'], (n) => n + 1),
    setval(FIRST, NONE),
  );
export const idsOf = <T extends Entity>(): ((xs: T[]) => string[]) => select([ALL, 'id']);
export const firstOf = <T>(): ((xs: T[]) => T | undefined) => selectFirst(ALL);
// @ts-expect-error a number is not a T
export const appendOne = <T>(): Updater<T[]> => setval(AFTER_ELEM, 1);

export function onOptionalRecords<Doc extends { tags?: Record<string, number> }, Value>(
  doc: Doc,
  cache: { byId?: Record<string, Value> },
  key: string,
  value: Value,
): Doc {
  select(['tags', key], doc) satisfies (number | undefined)[];
  select(['tags', must(key)], doc) satisfies number[];
  setval(['byId', key], value, cache);
  // @ts-expect-error the tag may be missing
  select(['tags', key], doc) satisfies number[];
  // @ts-expect-error a key is not a Value
  setval(['byId', key], key, cache);
  return setval(['tags', key], NONE, doc);
}

export function passingOnAPath<State, const Steps>(
  path: Path<State, Steps>,
  value: Replacement<State, Steps>,
  fn: Transformer<State, Steps>,
  state: State,
): [State, State, Updater<State>, Updater<State>] {
  // @ts-expect-error not right for every path
  setval(path, 5, state);
  // @ts-expect-error not right for every path
  transform(path, () => 5, state);
  return [
    setval(path, value, state),
    transform(path, fn, state),
    setval(path, value),
    transform(path, fn),
  ];
}
