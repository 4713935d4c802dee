// Paths that a module exports, under `isolatedDeclarations`.

import { ALL, type NONE, type PathTo, at, must, pathOf } from 'specter-ts';
import type { Order, Shop, User } from './fixtures.js';

const root = pathOf<Shop>();

export const OPEN: PathTo<Shop, Order> = root('orders', ALL, (order) => order.open);
export const NOTE: PathTo<Shop, string | undefined, string | typeof NONE> = root(
  'orders',
  at(0),
  'note',
);
export const OWNER: PathTo<Shop, string | undefined, never> = root('owner', 'name');
export const userBy = (key: string): PathTo<Shop, User> => root('byId', must(key));
export const NESTED: PathTo<Shop, boolean> = root(OPEN, 'open');
