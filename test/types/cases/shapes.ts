// The sorts of type that real state is made of.

import {
  ALL,
  DEFINED,
  FIRST,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  NONE,
  END,
  AFTER_ELEM,
  assign,
  find,
  ifPath,
  matching,
  multiPath,
  must,
  nilToVal,
  path,
  pred,
  select,
  selectFirst,
  setval,
  srange,
  transform,
  view,
  filterer,
  getIn,
  updateIn,
} from 'specter-ts';
import { type Order, expectType, id, shop } from './fixtures.js';

type Id = string & { readonly brand: 'id' };
enum Level {
  Low,
  High,
}
declare const KEY: unique symbol;
declare const branded: Id;
declare class Point {
  x: number;
  get double(): number;
}

declare const state: {
  readonly frozen: readonly { readonly n: number }[];
  finite: Record<'a' | 'b', number>;
  partial: Partial<Record<'a' | 'b', number>>;
  byNumber: Record<number, { n: number }>;
  byBrand: Record<Id, number>;
  mixed: { total: number; [name: string]: number };
  map: ReadonlyMap<number, { n: number }>;
  set: ReadonlySet<Level>;
  level: Level;
  point: Point;
  pair?: [string, number?];
  either: number[] | { n: number };
  loose: ReturnType<typeof JSON.parse>;
  load: { status: 'idle' } | { status: 'done'; rows: { n: number }[] };
  [KEY]: boolean;
};

transform(['frozen', ALL, 'n'], (n) => n + 1, state);
setval(['frozen', END], [{ n: 1 }], state);
expectType(select(['finite', 'a'], state)).is<number[]>();
// @ts-expect-error the keys of this record are required
setval(['finite', 'a'], NONE, state);
setval(['partial', 'a'], NONE, state);
expectType(select(['partial', MAP_VALS], state)).is<number[]>();
expectType(select(['byNumber', 1, 'n'], state)).is<(number | undefined)[]>();
expectType(select(['byNumber', MAP_KEYS], state)).is<`${number}`[]>();
setval(['byNumber', 1, 'n'], 1, state);
expectType(select(['byBrand', branded], state)).is<(number | undefined)[]>();
// @ts-expect-error not a branded id
select(['byBrand', id], state);
expectType(select(['mixed', 'total'], state)).is<number[]>();
expectType(select(['mixed', 'other'], state)).is<(number | undefined)[]>();
expectType(select(['map', must(1), 'n'], state)).is<number[]>();
// @ts-expect-error the keys are numbers
select(['map', 'a'], state);
setval(['set', ALL], Level.High, state);
transform('level', (level) => (level === Level.Low ? Level.High : Level.Low), state);
expectType(select(['point', 'double'], state)).is<number[]>();
setval(['point', 'x'], 1, state);
expectType(select(['pair', 0], state)).is<(string | undefined)[]>();
expectType(select(['pair', FIRST], state)).is<string[]>();
expectType(select(['either', ifPath(Array.isArray, LAST, 'n')], state)).is<number[]>();
expectType(select(['loose', 'a', ALL], state)).is<unknown[]>();
expectType(select(KEY, state)).is<boolean[]>();
transform(
  ['load', (load) => load.status === 'done', 'rows', find((row) => row.n > 1), 'n'],
  (n) => n + 1,
  state,
);
setval(['load', matching({ status: 'done' }), 'rows', AFTER_ELEM], { n: 1 }, state);
setval(['load', must('rows'), ALL, (row) => row.n > 1], NONE, state);
transform(['load', (load) => load.status === 'idle'], () => ({ status: 'done', rows: [] }), state);
transform('load', (load) => (load.status === 'idle' ? { status: 'done', rows: [] } : load), state);
expectType(select(['a', ALL], { a: [1, 2] } as const)).is<(1 | 2)[]>();

transform(['stock', id], (n) => (n ?? 0) + 1, shop);
transform(['byId', id, DEFINED, 'done'], (done) => !done, shop);
transform(['byId', id, (user) => user !== undefined, 'done'], (done) => !done, shop);
transform(['settings', nilToVal({}), 'size', nilToVal(1)], (n) => n * 2, shop);
transform(['orders', find((o) => o.open)], assign({ open: false }), shop);
transform(['orders', srange(0, 2), ALL, (o) => o.open, 'tags'], (tags) => [...tags, 'x'], shop);
transform(['orders', filterer((o) => o.open)], (open) => open.reverse(), shop);
transform(['orders', ALL, multiPath('id', ['lines', ALL, 'qty'])], (n) => n + 1, shop);
expectType(selectFirst(['orders', ALL, Boolean, 'tags', view((tags) => tags.join())], shop)).is<
  string | undefined
>();
expectType(getIn(state, ['map', 1, 'n'], 0)).is<number>();
updateIn(state, ['frozen', 0, 'n'], (n) => n + 1);

// An id of type `any` is a key, and spreads no further.
expectType(select(['byId', state.loose, 'name'], shop)).is<(string | undefined)[]>();
transform(['orders', state.loose, 'id'], (n) => (expectType(n).is<number>(), n), shop);

// Steps made without a context, from annotated functions.
const isOpen = pred((o: Order) => o.open);
const firstOpen = find((o: Order) => o.open);
const tagsOfOpen = path(
  'orders',
  ALL,
  (o: Order) => o.open,
  view((o: Order) => o.tags),
);
expectType(select(['orders', ALL, isOpen, 'id'], shop)).is<number[]>();
expectType(select(['orders', firstOpen, (o) => o.id, 'id'], shop)).is<number[]>();
expectType(select([tagsOfOpen, ALL, (tag) => tag.length], shop)).is<string[]>();
// @ts-expect-error made for orders
select(['grid', firstOpen], shop);

// A context for the result does not disturb the path.
console.log(transform(['orders', find((o) => o.open), 'id'], (n) => n + 1, shop));
export const wider: object = setval(['orders', find((o) => o.open), 'id'], 1, shop);
