// Types that zod infers: brands, enums, discriminated unions, records and tuples with a rest.

import {
  AFTER_ELEM,
  ALL,
  MAP_VALS,
  NONE,
  assign,
  at,
  find,
  matching,
  mergeDeep,
  nilToVal,
  pipe,
  reconcile,
  select,
  setval,
  submap,
  transform,
} from 'specter-ts';
import { z } from 'zod';
import { expectType, id } from '../cases/fixtures.js';

const Role = z.enum(['admin', 'editor', 'viewer']);
const Member = z.object({
  id: z.uuid().brand<'MemberId'>(),
  email: z.email().brand<'Email'>(),
  role: Role,
  manager: z.string().nullable(),
  extra: z.any(),
});
const Team = z.object({
  members: z.array(Member),
  seats: z.record(Role, z.number()),
  labels: z.record(z.string(), z.string()).optional(),
  plan: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('free') }),
    z.object({ kind: z.literal('paid'), renews: z.date(), cents: z.number() }),
  ]),
  command: z.tuple([z.string()], z.number()),
  settings: z.looseObject({ theme: z.string() }),
});
type Member = z.infer<typeof Member>;
type Team = z.infer<typeof Team>;

const team = Team.parse({});
declare const member: Member;
declare const error: z.ZodError;

expectType(select(['members', ALL, 'email'], team)).is<Member['email'][]>();
expectType(select(['seats', member.role], team)).is<number[]>();
expectType(select(['plan', matching({ kind: 'paid' }), 'renews'], team)).is<Date[]>();
expectType(select(['settings', 'theme'], team)).is<string[]>();
expectType(select(['members', ALL, submap(['id', 'role']), 'role'], team)).is<Member['role'][]>();
expectType(select(['issues', ALL, matching({ code: 'too_small' }), 'minimum'], error)).is<
  (number | bigint)[]
>();

expectType(setval(['members', find({ id: member.id }), 'email'], member.email, team)).is<Team>();
expectType(
  setval(['members', ALL, matching({ role: 'viewer' }), 'role'], 'editor', team),
).is<Team>();
expectType(
  transform(['members', ALL, matching({ manager: null })], assign({ manager: id }), team),
).is<Team>();
expectType(transform(['seats', MAP_VALS], (count) => count * 2, team)).is<Team>();
expectType(transform('labels', assign({ region: 'eu' }), team)).is<Team>();
expectType(transform(['labels', id, nilToVal('')], (label) => label.trim(), team)).is<Team>();
expectType(setval('plan', { kind: 'paid', renews: new Date(), cents: 900 }, team)).is<Team>();
expectType(setval(['command', at(1)], 5, team)).is<Team>();
expectType(setval(['command', AFTER_ELEM], 5, team)).is<Team>();
expectType(setval(['settings', 'beta'], NONE, team)).is<Team>();
expectType(pipe(team, mergeDeep({ seats: { admin: 1 }, settings: { theme: 'dark' } }))).is<Team>();
expectType(
  transform('members', reconcile(z.array(Member).parse([]), { key: 'id' }), team),
).is<Team>();

// @ts-expect-error a plain string has not been validated
setval(['members', ALL, 'email'], id, team);
// @ts-expect-error every role has a number of seats
setval(['seats', 'admin'], NONE, team);
