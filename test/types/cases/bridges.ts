import {
  type PayloadAction,
  configureStore,
  createAction,
  createReducer,
  createSlice,
} from '@reduxjs/toolkit';
import { type Patch, produce } from 'immer';
import { useReducer } from 'react';
import { legacy_createStore as createStore } from 'redux';
import {
  AFTER_ELEM,
  ALL,
  MAP_VALS,
  NONE,
  VAL,
  find,
  must,
  nilToVal,
  pathOf,
  setval,
  transform,
} from 'specter-ts';
import { produceAt, setvalDraft, transformDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { caseReducer, createPathReducer, createPathSelector, focusReducer } from 'specter-ts/redux';
import { type Order, type Shop, expectType, id, shop } from './fixtures.js';

produce(shop, (draft) => {
  transformDraft(['orders', find((o) => o.id === 1), 'open'], (open) => !open, draft);
  setvalDraft(['orders', ALL, (o) => !o.open], NONE, draft);
  updateDraft(
    transform(['orders', find((o) => o.open), 'id'], (n) => n + 1),
    draft,
  );
  // @ts-expect-error not a boolean
  transformDraft(['orders', ALL, 'open'], () => 1, draft);
  // @ts-expect-error half a user
  setvalDraft(['byId', id, 'done'], true, draft);
  // @ts-expect-error a misspelt key
  updateDraft(setval('stauts', 'idle'), draft);
});

expectType(
  produceAt(['orders', ALL, (o) => o.open], (o) => void o.lines.push({ sku: id, qty: 1 }), shop),
).is<Shop>();
produceAt([VAL, 'orders', ALL], (all, o) => void (o.id = all.orders.length), shop);
// @ts-expect-error not a line
produceAt(['orders', ALL], (o) => void o.lines.push(1), shop);

expectType(withPatches(setval(['orders', find((o) => o.open)], NONE), shop)).is<
  [next: Shop, patches: Patch[], inversePatches: Patch[]]
>();
// @ts-expect-error a misspelt key
withPatches(setval('stauts', 'idle'), shop);

const restocked = createAction<{ sku: string; count: number }, 'restocked'>('restocked');
const slice = createSlice({
  name: 'shop',
  initialState: shop,
  reducers: {
    toggle: caseReducer((order: number) =>
      transform(['orders', find((o) => o.id === order), 'open'], (open) => !open),
    ),
    add: caseReducer((order: Order) => setval(['orders', AFTER_ELEM], order)),
    clear: caseReducer(() => setval(['orders', ALL], NONE)),
    // @ts-expect-error a misspelt key
    wrong: caseReducer(() => setval('stauts', 'idle')),
  },
  extraReducers: (builder) => {
    builder.addCase(
      restocked,
      caseReducer(({ sku, count }) => setval(['stock', sku], count)),
    );
    builder.addCase(
      restocked,
      caseReducer((_, action) => setval(['stock', action.type], action.payload.count)),
    );
  },
});
expectType(slice.actions.toggle(1)).is<PayloadAction<number, 'shop/toggle'>>();
expectType(slice.actions.clear()).is<PayloadAction<undefined, 'shop/clear'>>();
// @ts-expect-error not a number
slice.actions.toggle('1');
expectType(configureStore({ reducer: slice.reducer }).getState()).is<Shop>();
createReducer(shop, (builder) =>
  builder.addCase(
    restocked,
    caseReducer(({ sku }) => setval(['stock', sku], NONE)),
  ),
);

const inferred = createPathReducer(shop, {
  close: (action: { order: number }) =>
    setval(['orders', find((o) => o.id === action.order), 'open'], false),
  rest: () => setval('status', 'idle'),
});
const [state, dispatch] = useReducer(inferred, shop);
expectType(state).is<Shop>();
dispatch({ type: 'close', order: 1 });
createStore(inferred).dispatch({ type: 'rest' });
// @ts-expect-error the order is missing
dispatch({ type: 'close' });
// @ts-expect-error a misspelt key
createPathReducer(shop, { rest: () => setval('stauts', 'idle') });

type ShopAction = { type: 'close'; order: number } | { type: 'rest' };
const declared = createPathReducer<Shop, ShopAction>(shop, {
  close: (action) => setval(['orders', must(action.order), 'open'], false),
});
expectType(declared(undefined, { type: 'rest' })).is<Shop>();

declare const orderReducer: (order: Order, action: ShopAction) => Order;
const root = pathOf<Shop>();
const focused = focusReducer(
  (action: ShopAction) =>
    action.type === 'close'
      ? root(
          'orders',
          find((o) => o.id === action.order),
        )
      : undefined,
  orderReducer,
);
expectType(focused(shop, { type: 'rest' })).is<Shop>();
export const annotated: (state: Shop, action: ShopAction) => Shop = focusReducer(
  () => ['orders', ALL],
  orderReducer,
);
export const inArray: typeof annotated = focusReducer(
  // @ts-expect-error in an array that a function returns, a factory's lambda needs pathOf
  () => ['orders', find((o) => o.open)],
  orderReducer,
);
// @ts-expect-error the child reducer is for orders
focusReducer((_: ShopAction) => root('status'), orderReducer);

expectType(createPathSelector(root('orders', ALL, 'id'))(shop)).is<number[]>();
expectType(
  createPathSelector((open: boolean) => root('orders', ALL, (o) => o.open === open))(shop, true),
).is<Order[]>();
export const ids: (state: Shop) => number[] = createPathSelector([
  'orders',
  ALL,
  (o) => o.open,
  'id',
]);
export const idsBy: (state: Shop, open: boolean) => number[] = createPathSelector(
  (open: boolean) => ['orders', ALL, (o) => o.open === open, 'id'],
);
// @ts-expect-error no context
createPathSelector(['orders', ALL]);

withPatches(setval('status', 'busy'), shop, { keepKeyOrder: false });
// @ts-expect-error a misspelt option
withPatches(setval('status', 'busy'), shop, { keepOrder: false });

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the case is about `any`
declare const reply: { raw: any; count: number };
produceAt(MAP_VALS, () => 0, reply);
produceAt('raw', (raw) => raw, reply);
// @ts-expect-error the field of type any does not turn off the check of the count
produceAt(MAP_VALS, () => true, reply);

declare const optional: { row?: { id: number; tags: string[] } };
produceAt(['row', nilToVal({ id: 1, tags: [] }), 'tags', AFTER_ELEM], () => undefined, optional);
// @ts-expect-error the default lacks an id, although the recipe only receives undefined
produceAt(['row', nilToVal({ tags: [id] }), 'tags', AFTER_ELEM], () => undefined, optional);
