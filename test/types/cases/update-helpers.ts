import { createSlice } from '@reduxjs/toolkit';
import { produce } from 'immer';
import { useState } from 'react';
import * as remeda from 'remeda';
import {
  AFTER_ELEM,
  ALL,
  DEFINED,
  FIRST,
  type Located,
  MAP_VALS,
  NIL_TO_SET,
  NONE,
  NONE_ELEM,
  VAL,
  assign,
  beforeIndex,
  contains,
  convert,
  fieldPath,
  find,
  flow,
  locate,
  mergeDeep,
  move,
  must,
  nilToVal,
  pathOf,
  pipe,
  reconcile,
  select,
  setElem,
  setval,
  transform,
  upsert,
} from 'specter-ts';
import { transformDraft, updateDraft } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';
import { create } from 'zustand';
import {
  type Line,
  type Order,
  type Shop,
  expectType,
  id,
  isNumber,
  mixed,
  shop,
} from './fixtures.js';

const [, setShop] = useState(shop);
declare const order: Order;
declare const isUrgent: boolean;
const line: Line = { sku: id, qty: 0 };

// flow and pipe
expectType(
  pipe(
    shop,
    setval('status', 'busy'),
    isUrgent && transform(['orders', find((o) => o.open), 'id'], (n) => n + 1),
    null,
    (s) => setval(['stock', id], s.orders.length, s),
  ),
).is<Shop>();
setShop(flow(setval('status', 'busy'), setval(['orders', ALL, (o) => o.open], NONE)));
transform(
  ['orders', find((o) => o.id === 1)],
  flow(
    setval('open', false),
    transform(['lines', ALL, (l) => l.qty > 0, 'qty'], (n) => n + 1),
    assign({ note: id }),
  ),
  shop,
);
setShop(transform(['orders', ALL], flow(flow(setval('open', true)), mergeDeep({ id: 1 }))));
// @ts-expect-error a misspelt key
setShop(flow(setval('status', 'busy'), setval('stauts', 'idle')));
// @ts-expect-error not a boolean
transform(['orders', ALL], flow(setval('open', 1)), shop);
pipe(shop, shop.orders.length && setval('status', 'busy'), id && setval('status', 'idle'));
// @ts-expect-error a number other than 0 is not skipped
pipe(shop, shop.orders.length || setval('status', 'busy'));

declare const ids: string[];
setShop(flow(ids.map((each) => setval(['byId', each], NONE))));
expectType(
  pipe(shop, setval('status', 'busy'), [
    ids.map((each) => isUrgent && transform(['byId', must(each), 'done'], (done) => !done)),
    transform(['orders', find((o) => o.open), 'id'], (n) => n + 1),
  ]),
).is<Shop>();
// @ts-expect-error a misspelt key
setShop(flow(ids.map((each) => setval(['biId', each], NONE))));

// assign, with a function
setShop(
  transform(
    ['orders', ALL],
    assign((o) => ({ open: !o.open, note: NONE })),
  ),
);
setShop(assign((s) => ({ status: s.orders.length ? 'busy' : 'idle' })));
pipe(
  shop,
  assign((s) => ({ point: [s.orders.length, id] })),
);
transform(
  ['byId', must(id)],
  assign((user) => ({ name: user.name.trim() })),
  shop,
);
transform(
  ['byId', must(id)],
  // @ts-expect-error not a name, although a function has one
  assign((user) => ({ name: user.done })),
  shop,
);
transform(
  ['orders', ALL],
  // @ts-expect-error a misspelt key beside a right one
  assign((o) => ({ id: o.id, opne: true })),
  shop,
);
transform(
  ['orders', ALL],
  // @ts-expect-error a required key
  assign(() => ({ id: NONE })),
  shop,
);
transform(
  ['byId', id],
  // @ts-expect-error the user may be missing
  assign(() => ({ done: true })),
  shop,
);

transform(
  ['orders', ALL],
  assign(() => ({ note: NONE })),
  shop,
);
setShop(assign(() => ({ status: 'busy', point: [1, id] })));

// reconcile
declare const fetched: Order[];
setShop(reconcile(shop));
setShop(transform('orders', reconcile(fetched, { key: 'id' })));
transform('orders', reconcile(fetched, { key: (row) => row.id ?? row.sku }), shop);
pipe(shop, transform('status', reconcile('busy')));
expectType(reconcile(fetched)(undefined)).is<Order[]>();
reconcile(fetched as unknown, { key: 'id' });
// @ts-expect-error no row has this key
reconcile(fetched, { key: 'di' });
// @ts-expect-error the function gets the lines too
reconcile(fetched, { key: (row) => row.id.toFixed() });
// @ts-expect-error not orders
transform('orders', reconcile([line]), shop);

// A field of type `unknown` does not hide the rows beside it.
declare const paged: { pages: { rows: { id: number }[] }[]; pageParams: unknown[]; meta: unknown };
reconcile(paged, { key: 'id' });
// @ts-expect-error a misspelt key
reconcile(paged, { key: 'di' });

// upsert
expectType(select(['lines', upsert((l) => l.sku === id)], order)).is<(Line | undefined)[]>();
transform(['lines', upsert((l) => l.sku === id), nilToVal(line), 'qty'], (n) => n + 1, order);
setval(['lines', upsert((l) => l.sku === id)], line, order);
setval(['lines', upsert((l) => l.sku === id)], NONE, order);
setval(['lines', upsert((l) => l.sku === id), DEFINED, 'qty'], 1, order);
setval([id, upsert((l) => l.sku === id)], line, {} as Record<string, Line[]>);
setShop(
  transform(
    [
      'orders',
      find((o) => o.open),
      'lines',
      upsert((l) => l.sku === id),
      nilToVal({ sku: id, qty: 0 }),
      'qty',
    ],
    (n) => n + 1,
  ),
);
// @ts-expect-error half a line
setval(['lines', upsert((l) => l.sku === id), 'qty'], 1, order);
// @ts-expect-error half a line as the default
setval(['lines', upsert((l) => l.sku === id), nilToVal({ qty: 0 }), 'qty'], 1, order);
// @ts-expect-error not an array
setval(['labels', upsert((l) => l === id)], id, shop);

// contains
expectType(select(['labels', contains(id)], shop)).is<boolean[]>();
setShop(transform(['orders', find((o) => o.open), 'tags', contains('gift')], (has) => !has));
setval(['labels', contains('new')], NONE, shop);
declare const post: { tags?: Set<string> };
setval(['tags', NIL_TO_SET, contains(id)], true, post);
expectType(select(['tags', contains(id)], post)).is<boolean[]>();
// @ts-expect-error the Set may be missing
setval(['tags', contains(id)], true, post);
// @ts-expect-error not a label
setval(['labels', contains(1)], true, shop);
// @ts-expect-error not a boolean
setval(['labels', contains(id)], id, shop);

// move
expectType(
  move(
    ['orders', find((o) => o.open), 'lines', find((l) => l.qty > 0)],
    ['orders', find((o) => o.id === 2), 'lines', AFTER_ELEM],
    shop,
  ),
).is<Shop>();
setShop(move(['orders', find((o) => o.open)], ['orders', beforeIndex(0)]));
move(['byId', id], ['byId', 'other'], shop);
move(['labels', setElem(id)], ['orders', FIRST, 'tags', AFTER_ELEM], shop);
// @ts-expect-error a list of another type
move(['orders', find((o) => o.open)], ['labels', NONE_ELEM], shop);
// @ts-expect-error the same, without data
setShop(move(['orders', FIRST], ['grid', AFTER_ELEM]));
// @ts-expect-error the list itself, and no place in it
move(['orders', FIRST], 'orders', shop);
// @ts-expect-error a required key cannot be removed
move(['orders', FIRST, 'id'], ['stock', id], shop);

move(['orders', 0], ['orders', find((o) => o.open)], shop);
declare const slots: { sparse: (string | undefined)[]; names: string[]; pair: [string, string] };
move(['names', 0], ['sparse', 0], slots);
move(['sparse', 0, DEFINED], ['names', 0], slots);
// @ts-expect-error the element may hold undefined
move(['sparse', 0], ['names', 0], slots);
// @ts-expect-error a tuple of three
move(['names', 0], ['pair', 0], slots);

// mergeDeep
declare const prefs: {
  editor: { font: { size: number; name: string }; note?: string };
  recent: string[];
};
expectType(
  pipe(prefs, mergeDeep({ editor: { font: { size: 1 }, note: NONE }, recent: undefined })),
).is<typeof prefs>();
setShop(
  mergeDeep({
    settings: { theme: 'dark' },
    stock: { tea: 1, jam: NONE },
    owner: null,
    status: 'busy',
  }),
);
transform('editor', mergeDeep({ font: { name: id } }), prefs);
// @ts-expect-error a wrong leaf
pipe(prefs, mergeDeep({ editor: { font: { size: id } } }));
// @ts-expect-error a misspelt key
pipe(prefs, mergeDeep({ editor: { fnot: {} } }));
// @ts-expect-error a required key cannot be removed
pipe(prefs, mergeDeep({ editor: { font: NONE } }));
// @ts-expect-error half a user, where there may be none
setShop(mergeDeep({ owner: { done: true } }));
// @ts-expect-error the same in a record
setShop(mergeDeep({ byId: { ada: { done: true } } }));

// fieldPath
expectType(select(fieldPath('orders[0].lines.1.qty'), shop)).is<number[]>();
expectType(select(fieldPath('stock["a.b"]'), shop)).is<(number | undefined)[]>();
expectType(select(fieldPath('[0][1]'), shop.grid)).is<number[]>();
expectType(select(fieldPath('point.1'), shop)).is<string[]>();
expectType(select(fieldPath(`orders.${shop.orders.length}.open`), shop)).is<boolean[]>();
expectType(select(fieldPath(`orders[${shop.orders.length}].tags[0]`), shop)).is<string[]>();
expectType(select(fieldPath(id), shop)).is<unknown[]>();
setShop(setval(fieldPath(id), 1));
setShop(transform(fieldPath('orders.0.id'), (n) => n + 1));
setval(fieldPath('tags[0]'), id, {} as { tags?: string[] });
// @ts-expect-error a misspelt key
setval(fieldPath('orders[0].opne'), true, shop);
// @ts-expect-error not a boolean
setval(fieldPath('orders[0].open'), 1, shop);
// @ts-expect-error a malformed field
select(fieldPath('orders..open'), shop);
expectType(select(fieldPath('orders[0][lines][1][qty]'), shop)).is<number[]>();
setval(fieldPath('orders[0][tags][]'), id, shop);
declare const errors: { rows?: ({ name?: string } | undefined)[] };
setval(fieldPath('rows[1].name', { pad: true }), id, errors);
setval(fieldPath(id, { pad: true }), id, errors);
ids.map(fieldPath);
// @ts-expect-error a tag cannot be undefined
setval(fieldPath('tags[3]', { pad: true }), id, order);
// @ts-expect-error a number is no tag
setval(fieldPath('tags[]'), 1, order);
// @ts-expect-error an array has no such key
select(fieldPath('orders[first]'), shop);

// locate
expectType(locate(['orders', ALL, (o) => o.open, 'id'], shop)).is<Located<number>[]>();
expectType(locate([VAL, 'status'], shop)).is<Located<'idle' | 'busy'>[]>();
expectType(remeda.pipe(shop, locate(['orders', find((o) => o.open)]))).is<Located<Order>[]>();
// @ts-expect-error a misspelt key
locate('ordres', shop);

// convert
declare const dto: {
  users: { readonly joined: string; left?: string; age: number }[];
  pair: [string, string];
  byId: Record<string, string>;
};
type User = (typeof dto.users)[number];
expectType(convert(['users', ALL, 'joined'], (text) => new Date(text), dto).users).is<
  { readonly joined: Date; left?: string; age: number }[]
>();
expectType(convert(['users', ALL, must('left')], (text) => new Date(text), dto).users[0].left).is<
  Date | undefined
>();
expectType(convert(['users', ALL, 'left', DEFINED], (text) => text.length, dto).users[0].left).is<
  number | undefined
>();
expectType(convert(['users', ALL, (user) => user.age > 1, 'age'], (n) => [n], dto).users[0].age).is<
  number | number[]
>();
expectType(convert(['users', find((user) => user.age > 1)], (user) => user.age, dto).users[0]).is<
  User | number
>();
expectType(convert(['users', 0], (user) => user.age, dto).users[0]).is<User | number>();
expectType(convert(['pair', 0], (text) => text.length, dto).pair).is<[number, string]>();
expectType(convert(['byId', MAP_VALS], (text) => text.length, dto).byId[id]).is<number>();
expectType(convert(['byId', must('a')], (text) => text.length, dto).byId[id]).is<number | string>();
expectType(convert([ALL, isNumber], (n) => n > 0, mixed)).is<(string | boolean | null)[]>();
expectType(convert(['prices', MAP_VALS], (n) => n.toFixed(), shop).prices).is<
  Map<string, string>
>();
expectType(convert(pathOf<Shop>()('labels', ALL), (text) => text.length)(shop).labels).is<
  Set<number>
>();
expectType(
  remeda.pipe(
    dto,
    convert(['users', ALL, 'age'], (n) => n.toFixed()),
  ).users[0].age,
).is<string>();
// @ts-expect-error convert cannot remove
convert(['users', ALL], () => NONE, dto);
// @ts-expect-error half a user
convert(['byId', id, 'done'], () => 1, shop);

// In reducers, drafts and Zustand
createSlice({
  name: 'shop',
  initialState: shop,
  reducers: {
    add: caseReducer((sku: string) =>
      flow(
        transform(
          [
            'orders',
            find((o) => o.open),
            'lines',
            upsert((l) => l.sku === sku),
            nilToVal({ sku, qty: 0 }),
            'qty',
          ],
          (n) => n + 1,
        ),
        setval(['labels', contains(sku)], true),
        move(['orders', find((o) => o.open)], ['orders', AFTER_ELEM]),
        mergeDeep({ settings: { size: 1 } }),
        setval(fieldPath('settings.theme'), 'dark'),
      ),
    ),
    first: caseReducer((wanted: number) =>
      move(['orders', find((o) => o.id === wanted)], ['orders', beforeIndex(0)]),
    ),
    patch: caseReducer((size: number) => mergeDeep({ settings: { size } })),
  },
});
produce(shop, (draft) => {
  updateDraft(
    flow(
      move(['orders', find((o) => o.open)], ['orders', AFTER_ELEM]),
      mergeDeep({ status: 'idle' }),
    ),
    draft,
  );
  transformDraft(['labels', contains(id)], (has) => !has, draft);
});
create<Shop & { act: () => void }>()((set) => ({
  ...shop,
  act: () => {
    set(
      flow(
        setval('status', 'busy'),
        transform(['orders', upsert((o) => o.open), nilToVal(order), 'id'], (n) => n + 1),
      ),
    );
    set(move(['orders', find((o) => o.open)], ['orders', AFTER_ELEM]));
    set(mergeDeep({ settings: { size: 2 } }));
    set(transform([fieldPath('orders[0].tags'), contains(id)], (has) => !has));
  },
}));
