// Without `strict`, `undefined` extends every type, and `unknown` extends every object type whose
// keys are all optional. Neither may cause a correct patch to be rejected.

import { NONE, type Updater, mergeDeep, pipe, transform } from 'specter-ts';
import { type Order, type Payment, type Shop, expectType, id, shop } from './fixtures.js';

declare const state: { byId: Record<string, Order> };
declare const order: Order;
declare const pay: Payment;

expectType(transform('byId', mergeDeep({ [id]: order }), state)).is<typeof state>();
pipe(state, mergeDeep(state));
pipe(order, mergeDeep({ pay }));
pipe(order, mergeDeep({ pay: { via: 'card', last4: id } }));
pipe(shop, mergeDeep({ settings: { size: NONE } }));
export const reset: Updater<Shop> = mergeDeep({
  settings: { theme: 'dark' },
  stock: { tea: 1, jam: NONE },
  owner: null,
  status: 'busy',
});
// @ts-expect-error a card payment would become a bank payment without a fee
pipe(order, mergeDeep({ pay: { via: 'bank' } }));
