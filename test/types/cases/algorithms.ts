// The types of `src/core/types`, one by one. Each group starts with the example that opens its file.

import type { ALL, NONE, Nav } from 'specter-ts';
import type { Checked } from '../../../dist/esm/core/types/check.js';
import type {
  GenericRead,
  GenericWrite,
  GenericOnly,
  TooMany,
} from '../../../dist/esm/core/types/generic.js';
import type {
  Advance,
  Guess,
  HasPending,
  AfterPending,
} from '../../../dist/esm/core/types/guess.js';
import type { Items } from '../../../dist/esm/core/types/items.js';
import type { AtKey, KeysOf } from '../../../dist/esm/core/types/keys.js';
import type { IfEditable } from '../../../dist/esm/core/types/merging.js';
import type { EqualTo, Filtered } from '../../../dist/esm/core/types/narrow.js';
import type { Failed, Place, Problem, Root } from '../../../dist/esm/core/types/place.js';
import type { Put } from '../../../dist/esm/core/types/put.js';
import type { Match, Replacement } from '../../../dist/esm/core/types/results.js';
import type { Walk } from '../../../dist/esm/core/types/walk.js';
import { expectType } from './fixtures.js';

declare function the<Type>(): Type;
type Saying<Start extends string> = `${Start}${string}`;

expectType(the<Root<{ note?: string }>>()).is<
  Place<{ note?: string }, { note?: string }, true, []>
>();
expectType(the<Root<{ note: string }>['traits']>()).is<false>();
expectType(the<Root<unknown>>()).is<Place<unknown, unknown, true, []>>();

expectType(the<Walk<Root<{ ids: number[] }>, ['ids', typeof ALL]>>()).is<
  Place<number, number, true, []>
>();
expectType(the<Walk<Root<{ ids: number[] }>, [[], ['ids']]>>()).is<
  Place<number[], number[], false, []>
>();
the<Walk<Root<number[]>, [true, 0]>>() satisfies Failed<Saying<'This is not a step'>>;
the<Walk<Root<number[]>, number[]>>() satisfies Failed<Saying<'The number of steps'>>;

type Age = AtKey<Root<{ name: string; age: number } | undefined>, 'age'>;
expectType(the<Extract<Age, { read: number }>>()).is<Place<number, number, false, []>>();
expectType(the<Age['read']>()).is<number | undefined>();
the<Extract<Age, { read: undefined }>['write']>() satisfies Problem<
  Saying<'The parent may be missing'>
>;
expectType(the<AtKey<Root<{ age: number } | undefined>, 'age'>['write']>()).is<number>();
expectType(the<KeysOf<{ a: 1 } | Map<'b', 1> | [1] | null>>()).is<'a' | 'b' | 'length' | '0' | 0>();

expectType(the<Items<Root<Map<string, number>>>>()).is<
  Place<[string, number], readonly [string, number], true, []>
>();
expectType(the<Items<Root<[1, 'a']>>>()).is<Place<1, 1, false, []> | Place<'a', 'a', false, []>>();
the<Items<Root<number>>>() satisfies Problem<Saying<'This step needs an array'>>;

expectType(the<Filtered<Root<string | number>, (value: unknown) => value is number>>()).is<
  Place<number, string | number, false, []>
>();
the<Filtered<Root<string>, (value: number) => boolean>>() satisfies Problem<
  Saying<'This function does not accept'>
>;
expectType(the<EqualTo<Root<'a' | 'b'>, 'a'>['read']>()).is<'a'>();

expectType(the<Advance<Root<{ id: number }[]>, [unknown, 'id']>>()).is<
  Place<number, number, false, []> | Guess
>();
expectType(the<Advance<Root<number[]>, [unknown]>>()).is<Root<number[]> | AfterPending>();
expectType(the<[HasPending<['a', [unknown]]>, HasPending<['a', ['b']]>]>()).is<[true, false]>();

type Rows = Root<{ rows: { id: number }[] }>;
expectType(the<Checked<Rows, ['rows', typeof ALL, 'di']>[2]>()).is<'id'>();
expectType(the<Checked<Rows, 'rows'>>()).is<'rows'>();

type Stock = { stock: Record<string, number> };
expectType(the<Replacement<Stock, ['stock', 'tea']>>()).is<number | typeof NONE>();
expectType(the<Match<Stock, ['stock', 'tea']>>()).is<number | undefined>();
expectType(the<Replacement<Stock, 'stock'>>()).is<Record<string, number>>();

expectType(the<Put<{ users: { joined: string }[] }, ['users', typeof ALL, 'joined'], Date>>()).is<{
  users: { joined: Date }[];
}>();
expectType(the<Put<number[], [0], string>>()).is<(string | number)[]>();

the<
  IfEditable<{ n: number } | undefined, { n?: number }>
>() satisfies Saying<'The value here may be missing'>;
expectType(the<IfEditable<{ n: number }, { n?: number }>>()).is<{ n?: number }>();

export function generic<T extends { id: string }>(row: T): [T['id'], T | typeof NONE] {
  const written: GenericWrite<T[], [Nav<'at', [0]>], 0> = row;
  [] satisfies GenericOnly<T[], [typeof ALL], 0>;
  // @ts-expect-error a row is not its id
  the<GenericRead<T[], [typeof ALL, 'id'], 0>>() satisfies T;
  return [the<GenericRead<T[], [typeof ALL, 'id'], 0>>(), written];
}
expectType(the<GenericOnly<number[], [typeof ALL], 0>>()).is<TooMany>();
