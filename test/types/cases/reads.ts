import {
  ALL,
  DEFINED,
  FIRST,
  KEYED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  STOP,
  at,
  eachKey,
  fold,
  getIn,
  keypath,
  mapKey,
  must,
  nilToLazy,
  nilToVal,
  nthpath,
  path,
  pathOf,
  reduced,
  select,
  selectExactlyOne,
  selectFirst,
  selectOne,
  selectedAny,
  submap,
  NIL_TO_ARRAY,
  NIL_TO_SET,
} from 'specter-ts';
import {
  type Line,
  type Order,
  type Shop,
  type User,
  expectType,
  folder,
  id,
  shop,
} from './fixtures.js';

expectType(select(['orders', ALL, (o) => o.open, 'pay', (p) => p.via === 'bank', 'fee'], shop)).is<
  number[]
>();

// A bare step, no step, nesting and reuse.
expectType(select('status', shop)).is<('idle' | 'busy')[]>();
expectType(select(ALL, shop.orders)).is<Order[]>();
expectType(select((s) => s.status === 'idle', shop)).is<Shop[]>();
expectType(select([(s) => s.status === 'idle'], shop)).is<Shop[]>();
expectType(select([], shop)).is<Shop[]>();
expectType(
  select(['orders', [ALL, (o) => o.open, ['lines', ALL, (l) => l.qty > 1]], 'sku'], shop),
).is<string[]>();
const tuple = ['orders', ALL] as const;
export const lines = path('lines', ALL);
export const openOrders = pathOf<Shop>()('orders', ALL, (o) => o.open);
expectType(select([tuple, lines, (l) => l.qty > 0], shop)).is<Line[]>();
expectType(select([...tuple, 'id'], shop)).is<number[]>();
expectType(select([openOrders, 'id'], shop)).is<number[]>();
expectType(select(['orders', path(ALL, (o) => o.open), 'id'], shop)).is<number[]>();
// @ts-expect-error a path for another root
select(openOrders, folder);
// @ts-expect-error a reusable path is checked where it is used
select(lines, shop);
// @ts-expect-error pathOf checks on the spot
pathOf<Shop>()('orders', ALL, 'opne');

// Long paths, through a recursive type.
expectType(
  select(
    [
      'children',
      ALL,
      (a) => a.name,
      'children',
      0,
      'children',
      FIRST,
      (b) => b.name,
      'children',
      LAST,
      'children',
      ALL,
      (c) => c.name,
      'children',
      ALL,
      'name',
      (n) => n.length,
    ],
    folder,
  ),
).is<string[]>();
const deep = pathOf<typeof folder>()(
  'children',
  0,
  'children',
  0,
  'children',
  0,
  'children',
  0,
  'children',
  0,
  'children',
  0,
  'children',
  0,
  (f) => f.name,
);
expectType(select([deep, deep, deep, 'name'], folder)).is<string[]>();

// What may be missing says so.
expectType(select(['stock', id], shop)).is<(number | undefined)[]>();
expectType(select(['stock', 7], shop)).is<(number | undefined)[]>();
expectType(select(['stock', must(id)], shop)).is<number[]>();
expectType(select(['stock', id, DEFINED], shop)).is<number[]>();
expectType(select(['stock', id, nilToVal(0)], shop)).is<number[]>();
expectType(select(['stock', id, nilToLazy(() => 0)], shop)).is<number[]>();
expectType(select(['stock', id, nilToVal('none')], shop)).is<(number | 'none')[]>();
expectType(select(['prices', id], shop)).is<(number | undefined)[]>();
expectType(select(['owner', 'name'], shop)).is<(string | undefined)[]>();
expectType(select(['owner', DEFINED, 'name'], shop)).is<string[]>();
expectType(select(['owner', 'roles', ALL], shop)).is<string[]>();
expectType(select(['owner', 'roles', NIL_TO_ARRAY], shop)).is<string[][]>();
expectType(select(['labels', NIL_TO_SET], shop)).is<Set<string>[]>();
expectType(select(['settings', 'size'], shop)).is<(number | undefined)[]>();
expectType(select(must('settings', 'size'), shop)).is<number[]>();
expectType(select(['orders', ALL, 'pay', 'fee'], shop)).is<(number | undefined)[]>();
expectType(select(['orders', ALL, 'pay', must('fee')], shop)).is<number[]>();
expectType(select(['orders', 0, 'id'], shop)).is<number[]>();
expectType(select(['orders', 'length'], shop)).is<number[]>();

// Containers.
expectType(select(['point', 1], shop)).is<string[]>();
expectType(select(['point', FIRST], shop)).is<number[]>();
expectType(select(['point', LAST], shop)).is<string[]>();
expectType(select(['point', ALL], shop)).is<(string | number)[]>();
// @ts-expect-error the tuple has no such index
select(['point', 2], shop);
expectType(select(['orders', at(-2), 'lines', ALL], shop)).is<Line[]>();
expectType(select(['grid', nthpath(0, 1)], shop)).is<number[]>();
// @ts-expect-error not an array
select(['stock', nthpath(0)], shop);
expectType(select(['labels', ALL], shop)).is<string[]>();
expectType(select(['prices', ALL], shop)).is<[string, number][]>();
expectType(select(['stock', ALL], shop)).is<[string, number][]>();
expectType(select(['stock', ALL, LAST], shop)).is<number[]>();
expectType(select(['byId', MAP_VALS], shop)).is<User[]>();
expectType(select(['prices', MAP_VALS], shop)).is<number[]>();
expectType(select(['prices', MAP_KEYS], shop)).is<string[]>();
expectType(select(['stock', mapKey('a')], shop)).is<string[]>();
expectType(select(['orders', 0, 'lines', 0, MAP_KEYS], shop)).is<('sku' | 'qty')[]>();
expectType(select(['orders', 0, 'lines', 0, MAP_VALS], shop)).is<(string | number)[]>();
expectType(select(['stock', KEYED_VALS], shop)).is<[string, number][]>();
expectType(select(['orders', KEYED_VALS, 'open'], shop)).is<[number, boolean][]>();
expectType(select(['orders', ALL, eachKey('id', 'note')], shop)).is<(string | number)[]>();
expectType(select(['orders', ALL, submap(['id', 'open'])], shop)).is<
  Pick<Order, 'id' | 'open'>[]
>();
expectType(select(['orders', STOP], shop)).is<never[]>();
expectType(select(keypath(shop), new Map([[shop, 1]]))).is<(number | undefined)[]>();
// @ts-expect-error not a key of this Map
select(keypath(folder), new Map([[shop, 1]]));
// @ts-expect-error MAP_VALS on an array
select(['orders', MAP_VALS], shop);
// @ts-expect-error ALL on a number
select(['orders', ALL, 'id', ALL], shop);
// @ts-expect-error a misspelt key
select(['orders', ALL, eachKey('id', 'ntoe')], shop);
// @ts-expect-error a misspelt key
select(['orders', ALL, submap(['id', 'opne'])], shop);
// @ts-expect-error an id that may be undefined
select(['byId', id as string | undefined], shop);

// The other reading operations.
expectType(selectFirst(['orders', ALL, 'id'], shop)).is<number | undefined>();
expectType(selectOne(['orders', ALL, 'id'], shop)).is<number | undefined>();
expectType(selectExactlyOne(['orders', ALL, 'id'], shop)).is<number>();
expectType(selectedAny(['orders', ALL, (o) => o.open], shop)).is<boolean>();
expectType(
  fold(['orders', ALL, (o) => o.open, 'id'], (sum, n) => (n ? sum + n : reduced(sum)), 0, shop),
).is<number>();
// @ts-expect-error the reducer changes the type of the result
fold(['orders', ALL, 'id'], (sum, n) => `${sum}${n}`, 0, shop);

expectType(getIn(shop, ['byId', id, 'name'])).is<string | undefined>();
expectType(getIn(shop, ['byId', id, 'name'], null)).is<string | null>();
expectType(getIn(shop, [])).is<Shop>();
expectType(getIn(shop, id.split('.'))).is<unknown>();
// @ts-expect-error a misspelt key
getIn(shop, ['byId', id, 'nmae']);

// An iterator is not a collection.
declare const generated: Generator<number, void, undefined>;
select(ALL, [...shop.prices.values()]);
// @ts-expect-error a Map's iterator
select(ALL, shop.prices.values());
// @ts-expect-error a generator
select(ALL, generated);
