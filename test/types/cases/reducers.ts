// Reducers in the places where applications put them: factories, other modules and the store.

import {
  type PayloadAction,
  combineReducers,
  configureStore,
  createAction,
  createReducer,
  createSlice,
} from '@reduxjs/toolkit';
import { useReducer } from 'react';
import { AFTER_ELEM, DEFINED, STAY, type Updater, reconcile, setval, transform } from 'specter-ts';
import { caseReducer, createPathReducer } from 'specter-ts/redux';
import { type Line, type Payment, expectType } from './fixtures.js';

// A slice factory, whose state and payload have a type parameter
export function createRequestSlice<Data>(name: string, data: Data) {
  const initialState: { data: Data | null; busy: boolean } = { data: null, busy: false };
  const slice = createSlice({
    name,
    initialState,
    reducers: {
      start: caseReducer(() => setval('busy', true)),
      receive: caseReducer((received: Data) => setval('data', received)),
      // @ts-expect-error not a boolean
      wrong: caseReducer((text: string) => setval('busy', text)),
    },
  });
  slice.actions.start();
  return slice.reducer(undefined, { type: `${name}/receive`, payload: data });
}
expectType(createRequestSlice('count', 1).data).is<number | null>();

// Each kind of state reaches the updater with its declared type
interface Cart {
  readonly lines: readonly Line[];
  count: number;
}
declare const cart: Cart;
declare const payment: Payment;
declare const maybeCart: Cart | null;
declare const prices: ReadonlyMap<string, Line>;
const emptied = createAction('emptied');

createReducer({ count: 0 }, (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => transform('count', (count) => count + 1)),
  );
});
createReducer(0, (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => transform(STAY, (count) => count + 1)),
  );
});
createReducer(cart.lines, (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => setval(STAY, cart.lines)),
  );
  builder.addCase(
    emptied,
    caseReducer((): Updater<readonly Line[]> => setval(STAY, [])),
  );
});
createReducer([cart], (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => setval(AFTER_ELEM, cart)),
  );
});
createReducer(maybeCart, (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => setval([DEFINED, 'lines'], cart.lines)),
  );
  builder.addCase(
    emptied,
    // @ts-expect-error the cart may be null
    caseReducer(() => setval('count', 0)),
  );
});
createReducer(payment, (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => setval([(pay) => pay.via === 'bank', 'fee'], 0)),
  );
  builder.addCase(
    emptied,
    // @ts-expect-error a card payment has no fee
    caseReducer(() => setval('fee', 0)),
  );
});
createReducer(prices, (builder) => {
  builder.addCase(
    emptied,
    caseReducer(() => setval('tea', { sku: 'tea', qty: 1 })),
  );
});

// A case reducer that is declared outside its slice
const setCount = caseReducer((count: number): Updater<Cart> => setval('count', count));
const clear = caseReducer((): Updater<Cart> => setval('lines', []));
const rename = caseReducer((name: string): Updater<{ name: string }> => setval('name', name));
const cartSlice = createSlice({ name: 'cart', initialState: cart, reducers: { setCount, clear } });

expectType(cartSlice.actions.setCount(1)).is<PayloadAction<number, 'cart/setCount'>>();
expectType(cartSlice.actions.clear()).is<PayloadAction<undefined, 'cart/clear'>>();
expectType(setCount(cart, cartSlice.actions.setCount(1))).is<Cart>();
// @ts-expect-error the reducer is for another state
createSlice({ name: 'cart', initialState: cart, reducers: { rename } });

// A payload with a default
const added = createAction<{ by?: number } | undefined>('added');
createReducer(cart, (builder) => {
  builder.addCase(
    added,
    caseReducer((payload = {}) => setval('count', payload.by ?? 1)),
  );
  builder.addCase(
    added,
    caseReducer(({ by = 1 }: { by?: number } | undefined = {}) => setval('count', by)),
  );
  builder.addCase(
    added,
    // @ts-expect-error TypeScript cannot infer a destructured parameter with a default in a generic call
    caseReducer(({ by = 1 } = {}) => setval('count', Number(by))),
  );
});

// createPathReducer in a store
const counter = createPathReducer(
  { count: 0 },
  {
    add: (action: { amount: number }) => transform('count', (count) => count + action.amount),
    reset: () => setval('count', 0),
  },
);
const store = configureStore({ reducer: { counter, cart: cartSlice.reducer } });
expectType(store.getState().counter).is<{ count: number }>();
expectType(combineReducers({ counter })(undefined, { type: 'reset' }).counter.count).is<number>();
// @ts-expect-error the amount is missing
counter(undefined, { type: 'add' });
// @ts-expect-error no handler has this type
useReducer(counter, { count: 0 })[1]({ type: 'subtract' });

// Updaters that are written by hand, and that return less than the whole state type
interface Loading {
  status: 'loading';
  lines: readonly Line[];
}
interface Ready {
  status: 'ready';
  lines: readonly Line[];
}
declare const [loading, ready, request]: [Loading, Ready, Loading | Ready];
createSlice({
  name: 'request',
  initialState: request,
  reducers: {
    start: caseReducer(() => () => loading),
    toggle: caseReducer((isReady: boolean) => (isReady ? () => ready : () => loading)),
    finish: caseReducer(() => (state) => ({ ...ready, lines: state.lines })),
    refresh: caseReducer((fresh: Ready) => reconcile(fresh)),
    // @ts-expect-error not a request
    wrong: caseReducer(() => () => cart),
  },
});
