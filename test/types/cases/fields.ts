// Searches that take an object of fields, and the navigators that share their arguments.

import {
  ALL,
  NONE,
  afterMatch,
  assign,
  beforeMatch,
  convert,
  find,
  findLast,
  move,
  nilToVal,
  pathOf,
  pipe,
  select,
  setval,
  transform,
  upsert,
} from 'specter-ts';
import { type Line, type Order, type Payment, type Shop, expectType, shop } from './fixtures.js';

interface Job {
  id: string;
  status: 'pending' | 'done';
  owner: string | null;
  due?: Date;
}

declare const jobs: Job[];
declare const job: Job;
declare const payments: Payment[];
declare const line: Line;
declare const lines: Line[];
declare const selectedId: string | null | undefined;
declare const text: string;
declare const opaque: unknown;

// The element's type reaches the later steps and callbacks.
expectType(select(['orders', find({ id: 1 }), 'open'], shop)).is<boolean[]>();
expectType(select(['orders', findLast({ open: true })], shop)).is<Order[]>();
expectType(select(['orders', findLast((order) => order.open), 'id'], shop)).is<number[]>();
expectType(select(['orders', find({ id: 1 }), 'lines', find({ sku: 'a' })], shop)).is<Line[]>();
transform(['orders', find({ id: 1 }), 'lines', find({ sku: 'a' }), 'qty'], (n) => n + 1, shop);
transform(['orders', find({ id: 1 }), 'tags', ALL, (tag) => tag > 'a'], (tag) => `${tag}!`, shop);
expectType(pipe(shop, setval(['orders', find({ id: 1 }), 'open'], true))).is<Shop>();
expectType(select(pathOf<Shop>()('orders', find({ id: 1 }), 'id'), shop)).is<number[]>();
expectType(select(upsert({ id: 'a' }), jobs)).is<(Job | undefined)[]>();
transform([upsert({ sku: 'a' }), nilToVal(line), 'qty'], (qty) => qty + 1, [line]);
const converted = convert([findLast({ sku: 'a' }), 'qty'], (qty) => `${qty}`, lines);
expectType(converted.map(({ qty }) => qty)).is<(string | number)[]>();

// Names and values are checked.
select(find({ id: 'a', status: 'done' }), jobs);
// @ts-expect-error a misspelt name
select(find({ di: 'a' }), jobs);
// @ts-expect-error a misspelt name beside a correct one
select(find({ id: 'a', staus: 'done' }), jobs);
// @ts-expect-error a value of another type
select(find({ id: 1 }), jobs);
// @ts-expect-error a literal that the field never has
select(findLast({ status: 'finished' }), jobs);
// @ts-expect-error no field to compare
select(find({}), jobs);
// @ts-expect-error an array is not compared by its contents
select(['orders', find({ tags: ['a'] })], shop);
// @ts-expect-error an object is not compared by its contents
select(['orders', find({ pay: { via: 'card', last4: '1' } })], shop);
// @ts-expect-error strings have no fields
select(['orders', ALL, 'tags', find({ id: 1 })], shop);
// @ts-expect-error the fields must be the only argument
select(find({ id: 'a' }, 'status'), jobs);
// @ts-expect-error an object is not a step anywhere else
select([ALL, { id: 'a' }], jobs);

// A value may be anything that `===` accepts.
select(find({ id: selectedId }), jobs);
select(find({ status: text }), jobs);
select(find({ owner: null, due: undefined }), jobs);
select(find({ due: new Date() }), jobs);
select(find({ id: JSON.parse('1') }), jobs);
expectType(select([find({ id: undefined }), 'status'], jobs)).is<('pending' | 'done')[]>();
// @ts-expect-error the later steps are checked even though no element can match
select([find({ id: null }), 'staus'], jobs);
expectType(select(find({ id: 1 }), opaque)).is<unknown[]>();

// A search that is created outside a path is checked where it is used.
const firstDone = find({ status: 'done' });
expectType(select([firstDone, 'id'], jobs)).is<string[]>();
// @ts-expect-error an order has no status
select(['orders', firstDone], shop);

// A discriminant narrows the element, and the compared field can still be written.
expectType(select([find({ via: 'bank' }), 'fee'], payments)).is<number[]>();
expectType(select([findLast({ last4: '1234' }), 'via'], payments)).is<'card'[]>();
setval([find({ via: 'bank' }), 'fee'], 1, payments);
setval(find({ via: 'bank' }), { via: 'card', last4: '1' }, payments);
// @ts-expect-error a card has no fee
setval([find({ via: 'card' }), 'fee'], 1, payments);
// @ts-expect-error a bank payment would lack the fields of a card
setval([find({ via: 'bank' }), 'via'], 'card', payments);
setval([find({ status: 'pending' }), 'status'], 'done', jobs);
setval([find({ owner: null }), 'owner'], 'ann', jobs);
// @ts-expect-error not a status
setval([find({ status: 'pending' }), 'status'], 'finished', jobs);

// The position beside a match accepts an element.
declare const tags: Set<string>;
declare const board: { lanes?: Job[]; pair: [Job, Job]; byId: Record<string, Job> };
setval(beforeMatch({ id: 'a' }), job, jobs);
setval(
  afterMatch((each) => each.status === 'done'),
  job,
  jobs,
);
setval(
  afterMatch((tag) => tag > 'a'),
  'b',
  tags,
);
setval(['lanes', afterMatch({ id: 'a' })], job, board);
expectType(move(find({ id: 'a' }), beforeMatch({ id: 'c' }), jobs)).is<Job[]>();
move(['lanes', findLast({ id: 'a' })], ['lanes', afterMatch({ id: 'c' })], board);
// @ts-expect-error not an element
setval(beforeMatch({ id: 'a' }), line, jobs);
// @ts-expect-error a misspelt name
setval(afterMatch({ di: 'a' }), job, jobs);
// @ts-expect-error a tuple cannot grow
setval(['pair', afterMatch({ id: 'a' })], job, board);
// @ts-expect-error a record has no positions
setval(['byId', afterMatch({ id: 'a' })], job, board);
// @ts-expect-error a new element cannot be built from one field
setval([beforeMatch({ id: 'a' }), 'id'], 'b', jobs);

// Generic code.
export function inGenericCode<Row extends { id: string }>(rows: Row[], row: Row, id: string): void {
  select([find({ id })], rows) satisfies Row[];
  expectType(select([findLast({ id: row.id }), 'id'], rows)).is<Row['id'][]>();
  expectType(setval(upsert({ id: row.id }), row, rows)).is<Row[]>();
  expectType(setval(find({ id }), NONE, rows)).is<Row[]>();
  expectType(setval(afterMatch({ id }), row, rows)).is<Row[]>();
  expectType(move(find({ id }), beforeMatch({ id: row.id }), rows)).is<Row[]>();
  setval(
    findLast((each) => each.id === id),
    row,
    rows,
  );
  setval(
    beforeMatch((each) => each.id === id),
    row,
    rows,
  );
  expectType(transform(find({ id }), (old) => ({ ...old, ...row }), rows)).is<Row[]>();
  expectType(transform([find({ id })], assign(row), rows)).is<Row[]>();
  // @ts-expect-error a misspelt name
  select([find({ di: id })], rows);
  // @ts-expect-error a value of another type
  setval([find({ id: 1 })], row, rows);
  // @ts-expect-error not every Row is only an id
  setval(afterMatch({ id }), { id }, rows);
}

export const withGenericId = <Id extends string | number>(rows: { id: Id }[], id: Id) =>
  setval(find({ id }), NONE, rows);

// A branded id can equal a plain string, but not an id of another brand.
type Brand<Name> = string & { readonly brand: Name };
declare const users: { id: Brand<'user'> }[];
declare const postId: Brand<'post'>;
select(find({ id: 'abc' }), users);
// @ts-expect-error the id of a post
select(find({ id: postId }), users);
// @ts-expect-error the items of a record are its entries
select(['byId', find({ id: 'a' })], board);

// Only a field of the elements has a type parameter.
export function withGenericField<Data>(rows: { id: number; data: Data }[], data: Data): void {
  setval([find({ id: 1 }), 'data'], data, rows);
  transform([findLast((row) => row.id > 1), 'data'], () => data, rows);
  // @ts-expect-error not a Data
  setval([find({ id: 1 }), 'data'], 1, rows);
  // @ts-expect-error a misspelt name
  setval([find({ di: 1 }), 'data'], data, rows);
}
