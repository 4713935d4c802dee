import {
  ALL,
  DISPENSE,
  KEYED_VALS,
  MAP_VALS,
  POSTWALK,
  PREWALK,
  STAY,
  type ContainerOf,
  type Match,
  type Path,
  type TypedNav,
  VAL,
  collect,
  collectOne,
  collected,
  condPath,
  continueThenStay,
  continuousSubseqs,
  defineCollector,
  defineNav,
  filterer,
  find,
  ifPath,
  lazyPath,
  matching,
  multiPath,
  must,
  notSelected,
  pathOf,
  pred,
  predEq,
  predGt,
  predGte,
  predLt,
  predLte,
  protocolPath,
  putval,
  recursivePath,
  select,
  selected,
  setval,
  srangeDynamic,
  stayThenContinue,
  subselect,
  transform,
  transformed,
  traversed,
  unchecked,
  view,
  walker,
  withFreshCollected,
} from 'specter-ts';
import { P } from 'ts-pattern';
import {
  type Folder,
  type Line,
  type Order,
  type Payment,
  type Shop,
  type Tree,
  expectType,
  folder,
  id,
  isNumber,
  mixed,
  shop,
  tree,
} from './fixtures.js';

// Narrowing.
expectType(select([ALL, isNumber], mixed)).is<number[]>();
expectType(select([ALL, isNumber, (n) => n > 1], mixed)).is<number[]>();
expectType(select([ALL, (x) => typeof x === 'string'], mixed)).is<string[]>();
expectType(select([ALL, pred((x) => x !== null)], mixed)).is<(string | number)[]>();
expectType(select([ALL, predEq('a')], mixed)).is<string[]>();
expectType(select([ALL, new Set([1])], mixed)).is<number[]>();
expectType(select(['status', predEq('idle')], shop)).is<'idle'[]>();
expectType(select(['stock', id, predGt(0), predGte(1), predLt(9), predLte(8)], shop)).is<
  number[]
>();
expectType(select([ALL, Array.isArray], tree)).is<Tree[][]>();
// @ts-expect-error it can never be equal
select(['status', predEq('away')], shop);
// @ts-expect-error not comparable
select(['status', predGt(0)], shop);
// @ts-expect-error a predicate for another type
select(['orders', ALL, (n: number) => n > 1], shop);
expectType(
  select(['orders', ALL, 'pay', matching({ via: 'bank' }), (p) => p.fee > 0, 'iban'], shop),
).is<string[]>();
expectType(select([ALL, matching(P.string)], mixed)).is<string[]>();
// @ts-expect-error it can never match
select(['orders', ALL, 'pay', matching({ via: 'cash' })], shop);
expectType(select(walker(isNumber), shop)).is<number[]>();
expectType(
  select(
    walker((x) => typeof x === 'string'),
    shop,
  ),
).is<string[]>();
expectType(
  select(
    walker((x) => !x),
    shop,
  ),
).is<unknown[]>();
expectType(select(PREWALK, shop)).is<unknown[]>();
transform([POSTWALK, isNumber], (n) => n + 1, shop);
// @ts-expect-error a string in place of a number
transform(walker(isNumber), (n) => n.toFixed(), shop);

// Branches.
expectType(select(['orders', ALL, multiPath('id', ['tags', ALL, (t) => t.length])], shop)).is<
  (string | number)[]
>();
expectType(select(['orders', ALL, ifPath((o) => o.open, 'id', ['tags', ALL])], shop)).is<
  (string | number)[]
>();
expectType(
  select(['orders', ALL, 'pay', ifPath((p) => p.via === 'bank', 'fee', 'last4')], shop),
).is<(string | number)[]>();
expectType(select(['orders', ALL, ifPath(['tags', ALL, (t) => t === id], 'id')], shop)).is<
  number[]
>();
expectType(select([ALL, condPath(isNumber, STAY, (x) => x !== null, ALL)], mixed)).is<
  (string | number)[]
>();
expectType(select(['children', ALL, stayThenContinue('children', ALL, (f) => f.name)], folder)).is<
  Folder[]
>();
expectType(select(continueThenStay('name'), folder)).is<(Folder | string)[]>();
// @ts-expect-error a misspelt key in a branch
select(['orders', ALL, multiPath('id', ['tgas', ALL])], shop);
// @ts-expect-error a misspelt key in a branch
select(['orders', ALL, ifPath((o) => o.open, 'di')], shop);

// Lambdas inside factories.
expectType(
  select(
    ['orders', find((o) => o.id === 1), 'lines', find((l) => l.sku === id), 'qty', (n) => n > 0],
    shop,
  ),
).is<number[]>();
expectType(select(['orders', ALL, (o) => o.open, 'lines', find('qty', (n) => n > 1)], shop)).is<
  Line[]
>();
expectType(select(['grid', find((row) => row.length), find((n) => n > 1)], shop)).is<number[]>();
expectType(select(['orders', (all) => all.length, find((o) => o.open), (o) => o.id], shop)).is<
  Order[]
>();
expectType(
  select(
    find((o) => o.open),
    shop.orders,
  ),
).is<Order[]>();
expectType(select([find((o) => o.open)], shop.orders)).is<Order[]>();
expectType(select(find(isNumber), mixed)).is<number[]>();
expectType(select(['orders', ALL, selected('tags', ALL, (t) => t === id), 'id'], shop)).is<
  number[]
>();
expectType(
  select(['orders', ALL, notSelected('lines', ALL, (l) => l.qty), (o) => o.open], shop),
).is<Order[]>();
expectType(select(['orders', filterer((o) => o.open)], shop)).is<Order[][]>();
expectType(select(['orders', filterer((o) => o.open), ALL, (o) => o.id], shop)).is<Order[]>();
expectType(
  select(
    subselect('orders', ALL, (o) => o.open, 'id'),
    shop,
  ),
).is<number[][]>();
transform(subselect('orders', ALL, 'id'), (ids) => ids.sort(), shop);
expectType(select(['grid', 0, continuousSubseqs((n) => n > 0)], shop)).is<number[][]>();
expectType(
  select(
    [
      'grid',
      0,
      srangeDynamic(
        (row) => row.length - 2,
        (_, start) => start + 1,
      ),
    ],
    shop,
  ),
).is<number[][]>();
expectType(select(['orders', ALL, view((o) => o.tags.length)], shop)).is<number[]>();
expectType(select(['grid', transformed([ALL, ALL, (n) => n > 1], (n) => n + 1)], shop)).is<
  number[][][]
>();
expectType(select(['grid', ALL, traversed(ALL, (sum, n) => sum + n, 0)], shop)).is<number[]>();
expectType(
  select(
    [
      'orders',
      find(
        selected(
          'lines',
          find((l) => l.qty),
        ),
      ),
    ],
    shop,
  ),
).is<Order[]>();
expectType(
  select(
    [
      'orders',
      ALL,
      multiPath(
        view((o) => o.id),
        view((o) => o.open),
      ),
    ],
    shop,
  ),
).is<(number | boolean)[]>();
expectType(
  select(['orders', must(0), multiPath(['lines', find((l) => l.qty)], ['lines', must(0)])], shop),
).is<Line[]>();
expectType(
  select(
    [
      'orders',
      ALL,
      condPath(
        pred((o) => o.open),
        view((o) => o.id),
      ),
    ],
    shop,
  ),
).is<number[]>();
// @ts-expect-error a misspelt field in a lambda
select(['orders', find((o) => o.di === 1)], shop);
// @ts-expect-error a misspelt key in a factory
select(['orders', find('di')], shop);
// @ts-expect-error the same after a lambda
select(['orders', (all) => all.length, find('di')], shop);
// @ts-expect-error find on a number
select(['orders', 0, 'id', find(STAY)], shop);
// @ts-expect-error not a number
select(['grid', transformed([ALL, ALL], (n) => n.toFixed())], shop);
// @ts-expect-error not a number
setval(subselect('orders', ALL, 'id'), ['x'], shop);

// Steps after a navigator such as view.
expectType(select(['orders', ALL, view((o) => o.tags), ALL], shop)).is<string[]>();
expectType(select(['orders', ALL, view((o) => o.lines), ALL, 'qty'], shop)).is<number[]>();
// @ts-expect-error a misspelt key after a view
select(['orders', ALL, view((o) => o.lines), ALL, 'qyt'], shop);

// An unannotated lambda there is refused, never `any`. Annotate it, or use pathOf.
// @ts-expect-error cannot be inferred
select(['orders', ALL, view((o) => o.lines), 0, (l) => l.anything], shop);
// @ts-expect-error cannot be inferred
select(['orders', ALL, view((o) => o.lines), 0, view((l) => l.anything)], shop);
// @ts-expect-error typed for the order, but given its tags
select(['orders', ALL, view((o) => o.tags), (o) => o.open], shop);
// @ts-expect-error the first lambda's narrowing does not reach the second
select(['orders', ALL, 'pay', (p) => p.via === 'bank', (p) => p.fee > 0], shop);
expectType(select(['orders', ALL, view((o) => o.lines), 0, (l: Line) => l.qty], shop)).is<Line[]>();
expectType(
  select(
    pathOf<Shop>()(
      'orders',
      ALL,
      view((o) => o.lines),
      0,
      (l) => l.qty,
    ),
    shop,
  ),
).is<Line[]>();
expectType(
  select(
    pathOf<Shop>()(
      'orders',
      ALL,
      'pay',
      (p) => p.via === 'bank',
      (p) => p.fee > 0,
      'iban',
    ),
    shop,
  ),
).is<string[]>();

// Collected values.
expectType(select(['orders', ALL, collectOne('id'), 'tags', ALL], shop)).is<[number, string][]>();
expectType(select(['orders', ALL, collectOne('lines', ALL, (l) => l.qty), 'id'], shop)).is<
  [Line | undefined, number][]
>();
expectType(select(['orders', ALL, collect('tags', ALL), VAL, putval(true), 'id'], shop)).is<
  [string[], Order, boolean, number][]
>();
expectType(select(['orders', defineCollector((all) => all.length), ALL, 'open'], shop)).is<
  [number, boolean][]
>();
expectType(select(['stock', KEYED_VALS, collected((key) => key.length), DISPENSE], shop)).is<
  number[]
>();
expectType(
  select(['orders', ALL, collectOne('id'), collected((n: number) => n > 1), 'open'], shop),
).is<[number, boolean][]>();
expectType(select([VAL, 'stock', withFreshCollected(KEYED_VALS)], shop)).is<[Shop, number][]>();
transform(['orders', ALL, collectOne('id'), 'tags', ALL], (n, tag) => tag + n.toFixed(), shop);
transform([KEYED_VALS], (key) => key.length, { a: 1, b: 2 });
// @ts-expect-error the collected value comes first
transform(['orders', ALL, collectOne('id'), 'tags', ALL], (tag) => tag.toUpperCase(), shop);
// @ts-expect-error the key is a string
select(['stock', KEYED_VALS, collected((key: number) => key > 1)], shop);

// Recursion.
export const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));
expectType(select(LEAVES, tree)).is<number[]>();
expectType(
  select([recursivePath((self) => stayThenContinue('children', ALL, self)), 'name'], folder),
).is<string[]>();
expectType(
  select(
    recursivePath((self) => ifPath((f) => f.children.length, ['children', ALL, self], 'name')),
    folder,
  ),
).is<string[]>();
transform([LEAVES, (n) => n % 2], (n) => n + 1, tree);
select(
  // @ts-expect-error a misspelt key
  recursivePath((self) => stayThenContinue('chidlren', ALL, self)),
  folder,
);
const NAMES: TypedNav<Folder, string> = lazyPath(() => multiPath('name', ['children', ALL, NAMES]));
expectType(select(NAMES, folder)).is<string[]>();
// @ts-expect-error made for folders
select(NAMES, shop);

// Navigators and containers of your own.
const TIME = defineNav<Date, number>({
  select: (date, next) => next(+date),
  transform: (date) => date,
});
expectType(select(['opened', TIME, (ms) => ms > 0], shop)).is<number[]>();
// @ts-expect-error made for dates
select(['status', TIME], shop);
const ACCOUNT = protocolPath<Payment, string>((pay) => pay.via).extend('bank', 'iban');
ACCOUNT.extend('card', 'last4');
expectType(select(['orders', ALL, 'pay', ACCOUNT], shop)).is<string[]>();
// @ts-expect-error a number, not a string
ACCOUNT.extend('bank', 'fee');
declare const scope: ContainerOf<Map<string, number>>;
declare const list: ContainerOf<string[]>;
expectType(select(MAP_VALS, scope)).is<number[]>();
expectType(select('x', scope)).is<(number | undefined)[]>();
expectType(select(ALL, list)).is<string[]>();

// The ways out.
declare const json: unknown;
expectType(select(['a', ALL, MAP_VALS, 0, (x) => x], json)).is<unknown[]>();
expectType(select(['a', ALL, isNumber], json)).is<number[]>();
expectType(select(['a', ALL], JSON.parse(id))).is<unknown[]>();
expectType(select(id.split('.'), json)).is<unknown[]>();
expectType(setval(['a', 'b'], 1, json)).is<unknown>();
expectType(select(unchecked(id.split('.')), shop)).is<unknown[]>();
expectType(
  transform(unchecked<number>('stock', MAP_VALS), (n) => n.toFixed(), shop as unknown),
).is<unknown>();
expectType(setval(['stock', unchecked(id.split('.'))], 1, shop)).is<Shop>();
// @ts-expect-error keys of unknown number, on typed data
select(id.split('.'), shop);

// @ts-expect-error the same, spread after a known step
select([id, ...id.split('.')], shop.byId);
// @ts-expect-error the same, in a factory
select(selected(id, ...id.split('.')), shop.byId);
expectType(select(['a', ...id.split('.')], json)).is<unknown[]>();

// A function of your own that takes a path.
declare function count<State, const Steps>(
  path: Path<State, Steps>,
  data: State,
): Match<State, Steps>;
expectType(count(['orders', ALL, (o) => o.open, 'id'], shop)).is<number>();
