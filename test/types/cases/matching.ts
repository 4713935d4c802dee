// Writes after `matching`. Each rejected call stands beside a passing twin.

import {
  AFTER_ELEM,
  ALL,
  MAP_VALS,
  NONE,
  PREWALK,
  matching,
  select,
  setval,
  transform,
} from 'specter-ts';
import { P } from 'ts-pattern';
import { type Order, expectType } from './fixtures.js';

interface Job {
  status: 'pending' | 'running' | 'done';
  owner: { name: string } | null;
  note?: string;
  retry: { mode: 'auto' | 'manual' };
  tags: string[];
}
declare const jobs: Job[];
declare const isPending: (job: Job) => job is Job & { status: 'pending' };

// The matched field reads as the pattern says, and accepts its declared type.
expectType(select([ALL, matching({ status: 'pending' }), 'status'], jobs)).is<'pending'[]>();
setval([ALL, matching({ status: 'pending' }), 'status'], 'done', jobs);
transform([ALL, matching({ status: 'pending' }), 'status'], () => 'running', jobs);
setval([ALL, matching({ owner: null }), 'owner'], { name: 'Ann' }, jobs);
setval([ALL, matching({ owner: P.nonNullable }), 'owner'], null, jobs);
setval([ALL, matching({ owner: P.nonNullable }), 'owner', 'name'], 'Ann', jobs);
setval([ALL, matching({ note: P.string }), 'note'], NONE, jobs);
setval([ALL, matching({ retry: { mode: 'auto' } }), 'retry', 'mode'], 'manual', jobs);
setval([ALL, matching({ tags: [] }), 'tags', AFTER_ELEM], 'new', jobs);
setval([ALL, isPending, 'status'], 'done', jobs);
// @ts-expect-error not a status
setval([ALL, matching({ status: 'pending' }), 'status'], 'lost', jobs);
// @ts-expect-error the status is required
setval([ALL, matching({ status: 'pending' }), 'status'], NONE, jobs);
// @ts-expect-error the owner is null
setval([ALL, matching({ owner: null }), 'owner', 'name'], 'Ann', jobs);
// @ts-expect-error a tag is a string
setval([ALL, matching({ tags: [] }), 'tags', AFTER_ELEM], 1, jobs);

// The tag of a tagged union may change only within its member.
declare const tasks: ({ state: 'queued' | 'running' } | { state: 'done'; result: number })[];
declare const orders: Order[];
setval([ALL, matching({ state: 'queued' }), 'state'], 'running', tasks);
setval([ALL, matching({ state: 'queued' })], { state: 'done', result: 1 }, tasks);
// @ts-expect-error a finished task needs a result
setval([ALL, matching({ state: 'queued' }), 'state'], 'done', tasks);
// @ts-expect-error a bank payment needs a fee
setval([ALL, matching({ pay: { via: 'card' } }), 'pay', 'via'], 'bank', orders);

// After a walker, a pattern with a literal finds the types that declare its keys.
interface Branch {
  id: string;
  open: boolean;
  children: Branch[];
}
declare const tree: Branch;
setval([PREWALK, matching({ id: 'a' }), 'open'], true, tree);
setval([PREWALK, matching({ id: 'a' }), 'id'], 'b', tree);
// @ts-expect-error not a boolean
setval([PREWALK, matching({ id: 'a' }), 'open'], 1, tree);
// @ts-expect-error a misspelt key
setval([PREWALK, matching({ id: 'a' }), 'opne'], true, tree);

type Html =
  | { type: 'text'; value: string }
  | { type: 'element'; tagName: string; properties: Record<string, string>; children: Html[] };
declare const html: { type: 'root'; children: Html[] };
const LINK = matching({ type: 'element', tagName: 'a' });
expectType(select([PREWALK, LINK, 'children'], html)).is<Html[][]>();
setval([PREWALK, LINK, 'properties', 'rel'], 'nofollow', html);
setval([PREWALK, LINK, 'tagName'], 'span', html);
// @ts-expect-error a text node needs a value
setval([PREWALK, LINK, 'type'], 'text', html);

// Writing every value of a narrowed object also uses the declared types.
declare const lights: { front: 'on' | 'off'; back: 'on' | 'off' };
setval([matching({ front: 'on' }), MAP_VALS], 'off', lights);
