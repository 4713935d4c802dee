// Keys of objects as real packages declare them. Each rejected call stands beside a passing twin.

import {
  ALL,
  KEYED_VALS,
  MAP_KEYS,
  MAP_VALS,
  NONE,
  convert,
  getIn,
  mapKey,
  must,
  select,
  setval,
  submap,
  transform,
} from 'specter-ts';
import { expectType } from './fixtures.js';

// An index signature behaves like a `Record`.
declare const dictionary: { [key: string]: number };
transform(MAP_KEYS, (key) => key.toUpperCase(), dictionary);
transform(ALL, ([key, count]) => [key.toUpperCase(), count + 1], dictionary);
expectType(select(MAP_KEYS, dictionary)).is<string[]>();
// @ts-expect-error the values are numbers
transform(ALL, ([key]) => [key, key], dictionary);

// A declared key keeps its own type beside an index signature.
interface NodeData extends Record<string, unknown> {
  label: string;
  count: number;
}
declare const data: NodeData;
declare const totals: Record<string, number> & { total?: number };
transform([MAP_VALS, (value) => typeof value === 'number'], (n) => n + 1, data);
transform(mapKey('other'), () => 'renamed', totals);
transform(MAP_KEYS, (key) => key.toUpperCase(), totals);
setval(MAP_VALS, NONE, totals);
setval('other', NONE, data);
// @ts-expect-error the count would become a string
transform(MAP_VALS, String, data);
// @ts-expect-error the same, with the key collected
transform(KEYED_VALS, (key) => key, data);
// @ts-expect-error the label is required
setval(MAP_VALS, NONE, data);
// @ts-expect-error the label is required
setval(mapKey('label'), 'title', data);

// A key may be written as the string that it is at run time.
enum Method {
  Get = 'get',
  Post = 'post',
}
declare const item: { [Name in Method]?: { id: string } };
declare const api: { item?: typeof item };
declare const responses: { 200: string; '404': boolean };
expectType(select(['get', 'id'], item)).is<(string | undefined)[]>();
expectType(select([must('post'), 'id'], item)).is<string[]>();
expectType(getIn(responses, ['200'])).is<string>();
expectType(select(404, responses)).is<boolean[]>();
expectType(select(submap(['200']), responses)).is<Pick<typeof responses, 200>[]>();
expectType(convert('200', (text) => text.length, responses)[200]).is<number>();
expectType(convert(must('get'), () => 1, item)[Method.Get]).is<number | undefined>();
setval(['item', 'get'], { id: 'a' }, api);
setval(mapKey('get'), NONE, item);
// @ts-expect-error not a value of the enum
select('put', item);
// @ts-expect-error not a key of the object
setval(mapKey('get'), 'put', item);
// @ts-expect-error the key is required
setval('200', NONE, responses);
// @ts-expect-error a Map does not convert its keys
select('200', new Map([[200, 'ok']]));

// Any number passes as a member of a numeric enum, but need not be one.
enum Level {
  Low,
  High,
}
declare const counts: Record<Level, number>;
declare const someNumber: number;
declare const level: Level;
setval(someNumber, 1, counts);
expectType(select(someNumber, counts)).is<(number | undefined)[]>();
expectType(select(must(someNumber), counts)).is<number[]>();
expectType(select(level, counts)).is<number[]>();
// @ts-expect-error the values are numbers
setval(someNumber, 'oops', counts);
// @ts-expect-error every level is required
setval(someNumber, NONE, counts);

// A field of type `any` does not turn off the checks of the other fields.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const parsed: { raw: any; count: number };
setval(MAP_VALS, 1, parsed);
setval('raw', 'anything', parsed);
// @ts-expect-error the count is required
setval(MAP_VALS, NONE, parsed);
// @ts-expect-error the count is a number
setval(MAP_VALS, 'a', parsed);

// A branded string is a string, and not an object.
type Email = string & { readonly brand: 'email' };
declare const user: { email: Email };
expectType(select(['email', ALL], user)).is<string[]>();
// @ts-expect-error a string has no keys
select(['email', 'length'], user);
// @ts-expect-error a string has no keys
select(['email', 'brand'], user);
// @ts-expect-error a string has no values
select(['email', MAP_VALS], user);

// A step skips the members of a union on which it would throw.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const json: Json;
select(['a', ALL], json) satisfies (Json | [string, Json])[];
expectType(select(['a', MAP_VALS], json)).is<Json[]>();
select(['a', KEYED_VALS], json) satisfies [string | number, Json][];
expectType(select(ALL, 1 as number | boolean[])).is<boolean[]>();
// @ts-expect-error no member is a collection
select(ALL, 1 as number | string | undefined);
// @ts-expect-error no member has values
select(MAP_VALS, 1 as number | number[]);

// A submap has every key only if the list is sure to hold them all.
interface Form {
  name: string;
  age: number;
}
declare const form: Form;
declare const field: keyof Form;
declare const fields: (keyof Form)[];
expectType(select([submap(['name', 'age']), 'age'], form)).is<number[]>();
expectType(select([submap(fields), 'age'], form)).is<(number | undefined)[]>();
expectType(select([submap([field]), 'age'], form)).is<(number | undefined)[]>();
expectType(select([submap(new Set(fields)), 'age'], form)).is<(number | undefined)[]>();
expectType(select([submap(fields), MAP_VALS], form)).is<(string | number)[]>();
expectType(select(submap(['a'] as string[]), dictionary)).is<(typeof dictionary)[]>();
select(submap(fields), form) satisfies Partial<Form>[];
setval([submap(fields), 'age'], 1, form);
// @ts-expect-error some keys may be missing
select(submap(fields), form) satisfies Form[];
// @ts-expect-error the keys are required
setval([submap(fields), MAP_VALS], NONE, form);
// @ts-expect-error the keys are required
setval(submap(fields), {}, form);
