// `assign`, `mergeWith`, `mergeDeep` and `reconcile` on optional, tagged, branded and generic values.

import {
  ALL,
  NONE,
  assign,
  matching,
  mergeDeep,
  mergeWith,
  pipe,
  reconcile,
  setval,
  transform,
} from 'specter-ts';
import { type Line, type Payment, type User, expectType, id, shop } from './fixtures.js';

// A missing object is created if the fields alone make a valid one
declare const doc: {
  tags?: Record<string, number>;
  prices?: Map<string, number>;
  either?: Record<string, string> | User;
};
declare const maybeTags: Record<string, number> | undefined;
expectType(transform('tags', assign({ a: 1 }), doc)).is<typeof doc>();
transform('tags', mergeDeep({ a: 1, b: NONE }), doc);
transform(
  'tags',
  mergeWith((old, added) => old + added, { a: 1 }),
  doc,
);
transform(
  'tags',
  assign((tags) => ({ a: (tags?.a ?? 0) + 1 })),
  doc,
);
transform('settings', assign({ theme: 'dark' }), shop);
transform(
  'tags',
  // @ts-expect-error the callback may receive undefined
  assign((tags) => ({ a: tags.b })),
  doc,
);
// @ts-expect-error not a number
transform('tags', assign({ a: id }), doc);
// @ts-expect-error a misspelt key
transform('settings', assign({ thme: 'dark' }), shop);
// @ts-expect-error the fields may be undefined
transform('tags', assign(maybeTags), doc);
// @ts-expect-error the result would be an object and not a Map
transform('prices', assign({}), doc);
// @ts-expect-error one member has required keys
transform('either', assign({ name: id }), doc);

// A branded primitive is not an object
type Email = string & { readonly brand: 'email' };
declare const account: { email: Email; cents?: number & { readonly brand?: 'cents' } };
expectType(pipe(account, mergeDeep({ email: account.email }))).is<typeof account>();
// @ts-expect-error the object would replace the string
pipe(account, mergeDeep({ email: {} }));
// @ts-expect-error the object would replace the number
pipe(account, mergeDeep({ cents: {} }));
// @ts-expect-error the object would replace the string
transform('email', mergeDeep({}), account);

// A known exception: TypeScript widens a computed key to `string`, so its value is not checked
declare const form: { name: string; age: number };
declare const field: keyof typeof form;
pipe(form, assign({ [field]: 'x' }));
// @ts-expect-error the field may be the age
pipe(form, setval(field, 'x'));
export const setField = <Key extends keyof typeof form>(
  key: Key,
  value: (typeof form)[Key],
): typeof form => setval(key, value, form);

// The key of reconcile
type Reply = { status: 'ok'; lines: Line[] } | { status: 'error'; message: string };
declare const reply: Reply;
declare const maybeLines: Line[] | undefined;
expectType(reconcile(maybeLines, { key: 'sku' })(undefined)).is<Line[] | undefined>();
expectType(reconcile(reply, { key: 'sku' })(undefined)).is<Reply>();
reconcile(maybeLines, { key: (line) => line.sku });
// @ts-expect-error no line has this key
reconcile(maybeLines, { key: 'id' });
// @ts-expect-error the reply is not an element of an array
reconcile(reply, { key: 'status' });
// @ts-expect-error strings are not paired by a key
reconcile([id], { key: 'length' });

export function refresh<Row extends { id: string }>(old: Row[], fresh: Row[], key: keyof Row) {
  expectType(reconcile(fresh, { key: 'id' })(old)).is<Row[]>();
  reconcile(fresh, { key });
  // @ts-expect-error the constraint has no such key
  reconcile(fresh, { key: 'sku' });
  // @ts-expect-error the callback also receives the objects inside a row, whose types are not known
  reconcile(fresh, { key: (row) => row.id });
  return transform('rows', reconcile(fresh, { key: 'id' }), { rows: old });
}

// NONE removes a key of a record, although the key is not declared as optional
transform('stock', mergeDeep({ tea: NONE }), shop);
transform('tags', assign({ a: NONE }), doc);

// The field that `matching` has narrowed can be changed
interface Job {
  status: 'pending' | 'done';
  owner: string | null;
  retry: { isDue: boolean };
}
declare const jobs: Job[];
declare const payments: Payment[];
const pending = matching({ status: 'pending' });
expectType(transform([ALL, pending], assign({ status: 'done' }), jobs)).is<Job[]>();
transform([ALL, matching({ owner: null })], assign({ owner: id }), jobs);
transform(
  [ALL, pending],
  assign((job) => ({ status: job.owner ? 'done' : job.status })),
  jobs,
);
transform(
  [ALL, matching({ retry: { isDue: true } })],
  mergeDeep({ retry: { isDue: false } }),
  jobs,
);
pipe(jobs, transform([ALL, pending], mergeDeep({ status: 'done' })));
transform([ALL, matching({ via: 'bank', fee: 0 })], assign({ fee: 1 }), payments);
// @ts-expect-error not a status
transform([ALL, pending], assign({ status: 'lost' }), jobs);
// @ts-expect-error a bank payment would become a card payment without its digits
transform([ALL, matching({ via: 'bank', fee: 0 })], assign({ via: 'card' }), payments);
// @ts-expect-error the same in a patch
transform([ALL, matching({ via: 'bank', fee: 0 })], mergeDeep({ via: 'card' }), payments);

// Fields that are merged into a Map become its entries
declare const totals: { count: number } | Map<string, number>;
declare const names: { count: number } | Map<string, string>;
pipe(totals, assign({ count: 1 }));
pipe({ totals }, mergeDeep({ totals: { count: 1 } }));
pipe(shop.prices, assign(new Map([['tea', 1]])));
pipe(
  shop.prices,
  mergeWith((old, added) => old + added, new Map([['tea', 1]])),
);
// @ts-expect-error the Map holds strings
pipe(names, assign({ count: 1 }));
// @ts-expect-error the same in a patch
pipe({ names }, mergeDeep({ names: { count: 1 } }));
