import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  BEGINNING,
  DEFINED,
  END,
  FIRST,
  INDEXED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  NIL_TO_ARRAY,
  NONE,
  NONE_ELEM,
  assign,
  assocIn,
  beforeIndex,
  compact,
  dissocIn,
  find,
  fnil,
  indexNav,
  indexedVals,
  mergeWith,
  multiPath,
  multiTransform,
  must,
  nilToVal,
  parser,
  regexNav,
  replaceIn,
  setElem,
  setval,
  srange,
  submap,
  subset,
  terminal,
  terminalVal,
  transform,
  updateIn,
  view,
  VAL,
} from 'specter-ts';
import { type Shop, type User, expectType, id, isNumber, shop } from './fixtures.js';

declare const user: User;

// The value has the declared type, and the result has the data's.
expectType(setval('status', 'busy', shop)).is<Shop>();
expectType(transform('status', (s) => (s === 'idle' ? 'busy' : 'idle'), shop)).is<Shop>();
expectType(
  transform(['orders', find((o) => o.id === 1), 'open'], (open) => !open, shop),
).is<Shop>();
setval(['orders', find((o) => o.id === 1), 'pay'], { via: 'card', last4: '1' }, shop);
setval(['orders', ALL, 'tags'], [], shop);
setval('labels', new Set(), shop);
// @ts-expect-error not in the union
setval('status', 'away', shop);
// @ts-expect-error not a boolean
transform(['orders', find((o) => o.id === 1), 'open'], () => 1, shop);
// @ts-expect-error not a boolean
setval(['orders', find((o) => o.id === 1), 'open'], 1, shop);
// @ts-expect-error it would relabel a card payment
setval(['orders', ALL, 'pay', 'via'], 'bank', shop);
setval(['orders', ALL, 'pay', (p) => p.via === 'bank', 'fee'], 1, shop);
// @ts-expect-error it would give a card payment a fee
setval(['orders', ALL, 'pay', 'fee'], 1, shop);
transform(['orders', 0, 'lines', 0, MAP_VALS, isNumber], (n) => n + 1, shop);
// @ts-expect-error some values are strings
setval(['orders', 0, 'lines', 0, MAP_VALS], 1, shop);
setval(['owner', DEFINED], null, shop);
// @ts-expect-error it is read only
setval(['orders', 'length'], 0, shop);

transform(['stock', id, nilToVal(0)], (n) => n + 1, shop);
// @ts-expect-error the count may be missing
transform(['stock', id], (n) => n + 1, shop);
// @ts-expect-error the default would be stored
setval(['stock', id, nilToVal('none')], 1, shop);

// NONE.
setval(['orders', ALL, (o) => !o.open], NONE, shop);
setval(['orders', 0, 'lines', 0], NONE, shop);
setval(['stock', id], NONE, shop);
setval(['prices', ALL], NONE, shop);
setval(['labels', ALL], NONE, shop);
setval(['orders', ALL, 'note'], NONE, shop);
setval(['byId', id, 'nick'], NONE, shop);
setval([], NONE, shop.orders);
transform(['orders', ALL], (o) => (o.open ? o : NONE), shop);
transform(['orders', ALL], () => NONE, shop);
setval([MAP_VALS, ALL, new Set(['five'])], NONE, { a: ['one'], b: ['four', 'five'] });
// @ts-expect-error a required key
setval(['orders', ALL, 'id'], NONE, shop);
// @ts-expect-error a required key
transform('status', () => NONE, shop);
// @ts-expect-error a tuple's element
setval(['point', 0], NONE, shop);
// @ts-expect-error the root has required keys
setval([], NONE, shop);
// @ts-expect-error required keys
setval(['owner', MAP_VALS], NONE, shop);

// Missing parents.
setval(['byId', must(id), 'done'], true, shop);
setval(['byId', id, nilToVal(user), 'done'], true, shop);
setval(['byId', id, nilToVal({ name: '', done: false, roles: [] }), 'done'], true, shop);
setval(['byId', id], user, shop);
setval(['byId', id, 'roles', ALL], 'guest', shop);
setval(['settings', 'theme'], 'dark', shop);
setval(['byId', must(id), 'roles', AFTER_ELEM], 'guest', shop);
// @ts-expect-error half a user
setval(['byId', id, 'done'], true, shop);
// @ts-expect-error half a user
setval(['owner', 'name'], 'Ann', shop);
// @ts-expect-error half a user
setval(['byId', id, 'roles', AFTER_ELEM], 'guest', shop);
// @ts-expect-error half a user
setval(['byId', id, 'roles', END], ['guest'], shop);
// @ts-expect-error half a user, since the default is stored
setval(['byId', id, 'roles', NIL_TO_ARRAY, ALL], 'guest', shop);
declare const lists: Record<string, number[]>;
setval([id, NIL_TO_ARRAY, 0], 1, lists);
setval([id, AFTER_ELEM], 1, lists);
// @ts-expect-error it would make an object, not an array
setval([id, 0], 1, lists);

// Views.
transform(['stock', MAP_VALS, view((n) => n * 2)], (n) => n + 1, shop);
transform(
  [
    'stock',
    MAP_VALS,
    parser(
      (n) => n.toFixed(),
      (text) => Number(text),
    ),
  ],
  (text) => text + '0',
  shop,
);
// @ts-expect-error a string would be stored
transform(['stock', MAP_VALS, view((n) => n.toFixed())], (text) => text, shop);
// @ts-expect-error the tags would be stored in place of the order
setval(['orders', ALL, view((o) => o.tags), ALL], 'x', shop);
transform(
  [
    'stock',
    MAP_VALS,
    parser(
      (n) => n.toFixed(),
      (text) => text,
    ),
  ],
  // @ts-expect-error unparse gives a string
  (text) => text,
  shop,
);
setval([id, compact(ALL)], NONE, lists);
// @ts-expect-error it would prune a required key
setval(['orders', compact(ALL)], NONE, shop);

// Sequences, Sets and strings.
setval(['grid', END], [[1]], shop);
setval(['grid', 0, BEGINNING], [1], shop);
transform(['grid', 0, srange(1, 3)], (part) => part.reverse(), shop);
setval(['grid', 0, BEFORE_ELEM], 1, shop);
setval(['grid', 0, beforeIndex(1)], 1, shop);
setval(['orders', ALL, 'tags', ALL, beforeIndex(0)], '#', shop);
// @ts-expect-error that would break the literal type
setval(['status', beforeIndex(0)], '#', shop);
setval(['grid', indexNav(0)], 1, shop);
transform(['grid', 0, INDEXED_VALS], ([index, n]) => [index, n + index], shop);
setval(['grid', 0, indexedVals(1), LAST], 0, shop);
// @ts-expect-error not an array of rows
setval(['grid', END], [1], shop);
// @ts-expect-error not a number
setval(['grid', 0, AFTER_ELEM], 'x', shop);
// @ts-expect-error a tuple cannot grow
setval(['point', AFTER_ELEM], 1, shop);
// @ts-expect-error not an index
setval(['grid', indexNav(0)], 'x', shop);
setval(['labels', NONE_ELEM], 'new', shop);
setval(['labels', setElem('old')], NONE, shop);
setval(['labels', subset(['old'])], new Set(['new']), shop);
// @ts-expect-error not a string
setval(['labels', NONE_ELEM], 1, shop);
// @ts-expect-error not a member's type
setval(['labels', setElem(1)], NONE, shop);
// @ts-expect-error that is not a Set
setval(['orders', subset(['old'])], NONE, shop);
setval(['orders', ALL, 'note', /a/], 'b', shop);
setval(['orders', ALL, 'note', regexNav(/a/)], NONE, shop);
setval(['byId', MAP_VALS, 'name', END], '!', shop);
transform(['byId', MAP_VALS, 'name', FIRST], (letter) => letter.toUpperCase(), shop);
// @ts-expect-error a literal type
setval(['status', /a/], 'b', shop);
// @ts-expect-error not a string
setval(['stock', MAP_VALS, /a/], 'b', shop);
transform(['stock', MAP_KEYS], (key) => key.toUpperCase(), shop);
// @ts-expect-error fixed keys
transform(['owner', MAP_KEYS], (key) => key.toUpperCase(), shop);
setval(['orders', ALL, submap(['id', 'open'])], { id: 1, open: true }, shop);
setval(['orders', ALL, submap(['note'])], NONE, shop);
// @ts-expect-error required keys
setval(['orders', ALL, submap(['id', 'note'])], NONE, shop);

// multiTransform and replaceIn.
expectType(
  multiTransform(
    multiPath(
      ['status', terminalVal('busy')],
      ['status', terminal(() => 'idle')],
      [
        'orders',
        ALL,
        (o) => o.open,
        multiPath(
          ['id', terminal((n) => n + 1)],
          ['note', terminalVal(NONE)],
          ['tags', terminalVal([])],
        ),
      ],
      ['orders', ALL, VAL, 'id', terminal((order, n) => n + order.tags.length)],
      ['orders', find((o) => o.open), 'pay', terminalVal({ via: 'card', last4: '1' })],
      ['orders', find((o) => o.open), terminal((o) => (o.id ? o : NONE))],
    ),
    shop,
  ),
).is<Shop>();
// @ts-expect-error not in the union
multiTransform(['status', terminalVal('away')], shop);
// @ts-expect-error not a number
multiTransform(['orders', ALL, 'id', terminal((n) => n.toFixed())], shop);
// @ts-expect-error not a number, after a lambda
multiTransform(['orders', ALL, (o) => o.open, 'id', terminal((n) => n.toFixed())], shop);
// @ts-expect-error a branch without a terminal
multiTransform(multiPath(['status', terminalVal('busy')], ['orders']), shop);
expectType(
  replaceIn(['orders', ALL, (o) => o.open], (o) => (o.id ? [NONE, [o.id]] : undefined), shop),
).is<[data: Shop, extras: number[]]>();
// @ts-expect-error not an order
replaceIn(['orders', ALL], (o) => [o.id, [o.id]], shop);

// Clojure's family and the helpers.
expectType(assocIn(shop, ['settings', 'theme'], 'dark')).is<Shop>();
expectType(updateIn(shop, ['orders', 0, 'id'], (n, extra) => n + extra, 1)).is<Shop>();
expectType(dissocIn(shop, ['byId', id])).is<Shop>();
// @ts-expect-error half a user
assocIn(shop, ['byId', id, 'done'], true);
// @ts-expect-error not a number
updateIn(shop, ['orders', 0, 'id'], (n) => n.toFixed());
// @ts-expect-error a required key
dissocIn(shop, ['orders', 0, 'id']);
updateIn(
  shop,
  ['stock', id],
  fnil((n) => n + 1, 0),
);
transform(
  ['stock', id],
  fnil((n) => n + 1, 0),
  shop,
);
transform(
  id,
  fnil((list) => [...list, 1], []),
  lists,
);
expectType(fnil((a: number, b: string) => b.repeat(a), 1, 'x')(null, undefined)).is<string>();
expectType(fnil((n) => n + 1, 0)(undefined)).is<number>();
transform(
  ['stock', id],
  // @ts-expect-error the default has another type
  fnil((n) => n + 1, 'x'),
  shop,
);
transform(['byId', must(id)], assign({ done: true, nick: NONE }), shop);
transform([], assign({ status: 'busy' }), shop);
// @ts-expect-error not a boolean
transform(['byId', must(id)], assign({ done: 1 }), shop);
// @ts-expect-error half a user
transform(['byId', id], assign({ done: true }), shop);
transform(
  'stock',
  mergeWith((a, b) => a + b, { pears: 1 }),
  shop,
);
transform(
  'prices',
  mergeWith((a, b) => a + b, new Map([['pears', 1]])),
  shop,
);
transform(
  ['orders', ALL],
  mergeWith((a, b) => a + b, { id: 1 }),
  shop,
);
transform(
  'stock',
  // @ts-expect-error not numbers
  mergeWith((a) => a, { pears: 'x' }),
  shop,
);
