// A step must be checked against every value that it can reach, also if others are easier to write.

import { MAP_KEYS, MAP_VALS, NONE, filterer, mapKey, nilToVal, select, setval } from 'specter-ts';
import { expectType, id } from './fixtures.js';

// A Map beside a plain object
declare const lookup: Map<number, boolean> | Record<string, string>;
expectType(select(MAP_VALS, lookup)).is<(string | boolean)[]>();
expectType(select(MAP_KEYS, lookup)).is<(string | number)[]>();
// @ts-expect-error the Map holds booleans
setval(MAP_VALS, id, lookup);

// A key of type number may be any of the numeric keys
enum Level {
  Low,
  High,
}
declare const level: number;
declare const limits: Record<Level, string>;
setval(mapKey(level), NONE, limits as Partial<typeof limits>);
// @ts-expect-error the key may be a required one
setval(mapKey(level), NONE, limits);

// A default does not widen the literal type of the values beside it
declare const modes: ('on' | 'off' | null)[] | (string | null)[];
setval([0, nilToVal('off'), filterer(() => true)], ['a'], modes as (string | null)[]);
// @ts-expect-error one of the arrays holds only 'on' and 'off'
setval([0, nilToVal('off'), filterer(() => true)], ['a'], modes);

// An index signature of type any does not hide an optional key
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the case is about `any`
declare const options: { retries?: number; [name: string]: any };
setval(MAP_VALS, 0, options);
// @ts-expect-error the retries are a number
setval(MAP_VALS, id, options);
