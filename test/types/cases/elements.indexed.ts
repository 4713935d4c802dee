// Under `noUncheckedIndexedAccess`, an index may be absent.

import {
  ALL,
  NONE,
  at,
  getIn,
  must,
  nilToVal,
  select,
  setval,
  subselect,
  transform,
} from 'specter-ts';
import { type Order, expectType, shop } from './fixtures.js';

declare const index: number;
declare const order: Order;

expectType(select(['orders', index], shop)).is<(Order | undefined)[]>();
expectType(select(['orders', must(index)], shop)).is<Order[]>();
expectType(select(['orders', at(index)], shop)).is<Order[]>();
expectType(select(['point', 0], shop)).is<number[]>();
expectType(getIn(shop, ['grid', 0, 0])).is<number | undefined>();

// @ts-expect-error a stale index would append half an order
setval(['orders', index, 'open'], true, shop);
setval(['orders', must(index), 'open'], true, shop);
setval(['orders', at(index), 'open'], true, shop);
setval(['orders', index], NONE, shop);
setval(['orders', index], order, shop);
setval(['orders', subselect(ALL, 'id'), 0], 1, shop);

// @ts-expect-error the list may be empty
transform([0], (n) => n + 1, [1]);
transform([0, nilToVal(0)], (n) => n + 1, [1]);

export const first = <T>(rows: T[]): (T | undefined)[] => select(0, rows);
// @ts-expect-error in generic code too
export const surely = <T>(rows: T[]): T[] => select(0, rows);

// An index of a typed array may be past the end too.
declare const bytes: Uint8Array;
expectType(select(index, bytes)).is<(number | undefined)[]>();
expectType(select(must(0), bytes)).is<number[]>();
expectType(select('length', bytes)).is<number[]>();
