// Calls that stand close to one that would break its type, and must still compile.

import {
  AFTER_ELEM,
  ALL,
  DEFINED,
  NONE,
  NONE_ELEM,
  POSTWALK,
  PREWALK,
  type Updater,
  assign,
  compact,
  contains,
  find,
  ifPath,
  mapKey,
  matching,
  mergeDeep,
  mergeWith,
  move,
  must,
  nilToLazy,
  pathOf,
  pipe,
  select,
  setval,
  srange,
  subset,
  transform,
  transformed,
} from 'specter-ts';
import { type Order, type Payment, expectType, id, shop } from './fixtures.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type under test
declare const loose: any;
declare const order: Order;

setval(['owner', DEFINED, 'name'], loose, shop);
transform(['byId', must(id), 'name'], () => loose, shop);
// @ts-expect-error any turns off no check but that of the value
setval(compact('tags', ALL), loose, order);
setval(['tags', ALL], loose, order);

type Shape =
  | { kind: 'dot'; n: number; state: 'on' | 'off' }
  | { kind: 'box'; n: number; state: 'on' | 'off'; w: number };
declare const shapes: Record<string, Shape>;
declare const patch: { n: number } | undefined;

transform(must(id), mergeDeep({ n: 1, state: 'on' }), shapes);
transform(must(id), mergeDeep(patch), shapes);
transform(must(id), assign({ state: 'on' }), shapes);
transform(must(id), assign({ kind: 'dot' }), shapes);
// @ts-expect-error a dot would become a box without a width
transform(must(id), mergeDeep({ kind: 'box' }), shapes);
transform(
  must(id),
  mergeWith((n, more) => n + more, { n: 1 }),
  shapes,
);
pipe(
  order.pay,
  // @ts-expect-error a card payment would become a bank one
  mergeWith((_, via) => via, { via: 'bank' as const }),
);

// A store may hand its state's type over in `NoInfer`.
// @ts-expect-error the tag of a card payment cannot be this
export const retagged: Updater<NoInfer<Payment>> = setval('via', 'bank');
export const free: Updater<NoInfer<Payment>> = setval(must('fee'), 0);

expectType(select(mapKey(1), {} as Record<number, boolean>)).is<(1 | `${number}`)[]>();

declare const pair: [number, number];
transform([srange(0, 2), ALL], (n) => n + 1, pair);

const isBank = (pay: Payment) => pay.via === 'bank';
declare const payments: Payment[];
expectType(select([find(isBank, (pay) => pay.fee > 0), 'iban'], payments)).is<string[]>();
expectType(
  select(
    pathOf<Payment[]>()(
      find(isBank, (pay) => pay.fee > 0),
      'iban',
    ),
    payments,
  ),
).is<string[]>();

type Syntax =
  | { type: 'text'; value: string }
  | { type: 'link'; url: string; children: Syntax[] }
  | { type: 'root'; children: Syntax[]; data: unknown };
declare const syntax: Syntax;
expectType(select([PREWALK, matching({ type: 'link' }), 'url'], syntax)).is<string[]>();
transform([POSTWALK, matching({ type: 'link' }), 'url'], (url) => url.trim(), syntax);
// @ts-expect-error a text has no URL
select([PREWALK, matching({ type: 'text' }), 'url'], syntax);

declare const post: { tags?: string[]; cells: { at: number[] }[]; seen?: Set<'a' | 'b'> };
setval(['tags', contains('a')], false, post);
setval(['tags', contains('a')], NONE, post);
// @ts-expect-error there may be no list to add to
setval(['tags', contains('a')], true, post);
setval(['cells', contains({ at: [1] })], true, post);
setval(['seen', nilToLazy(() => new Set<never>()), NONE_ELEM], 'a', post);

declare const isPicky: boolean;
setval(
  [
    ifPath(
      () => isPicky,
      find((o: Order) => o.open),
      ALL,
    ),
    'open',
  ],
  false,
  shop.orders,
);

export const cached: Updater<NoInfer<Order> | undefined> = setval(
  [DEFINED, 'lines', find((line) => line.qty > 0)],
  NONE,
);

declare const piles: { list: number[]; pair: [number, number]; top: number };
// @ts-expect-error a filter after the element still inserts into the tuple
move(['list', 0], ['pair', 0, DEFINED], piles);
move(['list', 0], ['top', DEFINED], piles);

// @ts-expect-error a step inside compact must not turn the checks off
setval(['status', compact(transformed([], (old) => old))], 0, shop);

declare const tables: Map<number, boolean> | Record<string, string>;
pipe(
  tables,
  // @ts-expect-error a number is a key of the record too
  assign(() => ({ 0: true })),
);

declare const sets: [Set<number>, Set<number>];
// @ts-expect-error the subset of a new Set would add to the tuple
setval([AFTER_ELEM, subset([0]), DEFINED], new Set([1]), sets);
