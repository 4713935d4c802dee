import { useState } from 'react';
import { filter, pipe } from 'remeda';
import {
  ALL,
  NONE,
  type Updater,
  find,
  fold,
  multiPath,
  multiTransform,
  pathOf,
  replaceIn,
  select,
  selectExactlyOne,
  selectFirst,
  selectOne,
  selectedAny,
  setval,
  terminal,
  transform,
} from 'specter-ts';
import { create } from 'zustand';
import { type Order, type Shop, expectType, id, shop } from './fixtures.js';

const [, setShop] = useState(shop);
setShop(setval(['stock', id], NONE));
setShop(transform(['orders', find((o) => o.id === 1), 'open'], (open) => !open));
setShop(multiTransform(multiPath(['orders', ALL, 'id', terminal((n) => n + 1)])));
setShop(setval(multiPath(['stock', 'a'], ['stock', 'b']), 1));
// @ts-expect-error a misspelt key
setShop(setval(['stokc', id], NONE));
// @ts-expect-error not a boolean
setShop(setval(['orders', find((o) => o.id === 1), 'open'], 1));

interface Store extends Shop {
  toggle: (order: number) => void;
}
create<Store>()((set) => ({
  ...shop,
  toggle: (order) => {
    set(transform(['orders', ALL, (o) => o.id === order, 'open'], (open) => !open));
    set(setval('status', 'busy'));
    // @ts-expect-error not in the union
    set(setval('status', 'away'));
  },
}));

expectType(
  pipe(
    shop,
    setval('status', 'busy'),
    transform(['orders', ALL, (o) => o.open, 'id'], (n) => n + 1),
    setval(['orders', find((o) => o.id === 1)], NONE),
  ),
).is<Shop>();
expectType(
  pipe(
    shop.orders,
    filter((o) => o.open),
    select([ALL, (o) => o.id, 'tags', ALL]),
  ),
).is<string[]>();
expectType(pipe(shop, selectFirst(['orders', ALL]))).is<Order | undefined>();
expectType(pipe(shop, selectOne(['orders', ALL]))).is<Order | undefined>();
expectType(pipe(shop, selectExactlyOne(['orders', ALL]))).is<Order>();
expectType(pipe(shop, selectedAny(['orders', ALL]))).is<boolean>();
expectType(
  pipe(
    shop,
    fold(['orders', ALL, 'id'], (sum, n) => sum + n, 0),
  ),
).is<number>();
expectType(
  pipe(
    shop,
    replaceIn(['orders', ALL], (o) => [o, [o.id]]),
  ),
).is<[data: Shop, extras: number[]]>();
// @ts-expect-error a misspelt key
pipe(shop, setval('status', 'busy'), setval('stauts', 'idle'));

export const close: Updater<Shop> = setval(['orders', ALL, 'open'], false);
export const closeOne = (order: number): Updater<Shop> =>
  setval(['orders', find((o) => o.id === order), 'open'], false);

// With no context, the call asks for pathOf.
const orders = pathOf<Shop>()('orders', ALL);
expectType(setval([orders, 'open'], false)(shop)).is<Shop>();
expectType(transform(orders, (o) => o)(shop)).is<Shop>();
expectType(select([orders, (o) => o.open, 'id'])(shop)).is<number[]>();
// @ts-expect-error no context
setval(['orders', ALL, 'open'], false);
// @ts-expect-error no context
select('orders');
// @ts-expect-error not a boolean
setval([orders, 'open'], 1);
