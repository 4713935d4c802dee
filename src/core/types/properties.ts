// The places of an object's properties. keys.ts handles arrays, Maps and missing parents.
//
// There are three kinds of property. A required one is always there. An optional one, and one that
// only an index signature covers, may be missing and may be removed.
//
//   PropertyPlaces<Root<{ note?: string }>, { note?: string }, 'note', undefined>
//   1. No filter has narrowed the object, so it is written with the type that it is read with.
//   2. 'note' is one of the `DeclaredKeys`, and is optional.
//   = Place<string | undefined, string, true, []>
//
// `Key` may be a union of a thousand keys, as in `keyof CSSProperties`. So the types here answer
// every question about the object first, and only then distribute over `Key`.

import type { Empty } from './nav.js';
import type { Below, ChildWrite, Place, Reads } from './place.js';

/**
 * The keys of `Data` without its index signatures.
 *
 * Testing each key is slow on a large object, so the condition first asks whether there is an index
 * signature at all. A record of `0` is assignable to `{ a?: 1 }`, but not to
 * `{ [key: string]: 1 }`.
 */
export type DeclaredKeys<Data> =
  Record<string | symbol, 0> extends { [Key in keyof Data]?: 1 }
    ? keyof Data
    : keyof { [Key in keyof Data as Empty extends Record<Key, true> ? never : Key]: true };

/** Whether `Key` is covered by an index signature only, and so may be absent. */
export type IsRecordKey<Data, Key> = Key extends DeclaredKeys<Data> ? false : true;

/** Whether the key is one literal, and not a union or a `string`. */
export type IsOneKey<Key, All = Key> = Key extends PropertyKey
  ? [All] extends [Key]
    ? Empty extends Record<Key, true>
      ? false
      : true
    : false
  : false;

/** The string that JavaScript uses for a key: `'200'` for `200`, and its value for an enum member. */
export type AsText<Key> = Key extends string | number ? `${Key}` : Key;

type KeysWithText<Keys, Text> = Keys extends unknown
  ? Text extends AsText<Keys>
    ? Keys
    : never
  : never;

/**
 * The key of `Data` that equals `Key` at run time, or `never` if `Data` lacks it. TypeScript tells `'200'` from `200`, and
 * `'get'` from an enum member with that value, but an object does not.
 */
export type EquivalentKey<Data, Key> = Key extends keyof Data
  ? Key
  : KeysWithText<keyof Data, AsText<Key>>;

/**
 * The types that the properties accept. An optional one accepts `undefined` unless the user has
 * turned on `exactOptionalPropertyTypes`, which the condition detects.
 */
type Accepted<Data> = { key: undefined } extends { key?: 0 } ? Data : Required<Data>;

/**
 * The place of each `Key`. Only a property that can be `undefined` can be optional, and that test is
 * much cheaper than the exact one with `Pick`.
 */
type UnfilteredPlaces<At extends Place, Data, Key, Absent> =
  Key extends DeclaredKeys<Data>
    ? undefined extends Data[Key]
      ? Empty extends Pick<Data, Key>
        ? Place<
            Required<Data>[Key] | Absent,
            ChildWrite<At, Accepted<Data>[Key]>,
            true,
            At['collected']
          >
        : Below<At, Data[Key], ChildWrite<At, Data[Key]>, false>
      : Below<At, Data[Key], ChildWrite<At, Data[Key]>, false>
    : Key extends keyof Data
      ? Below<At, Data[Key] | Absent, ChildWrite<At, Data[Key]>, true>
      : never;

/**
 * The declared types that a filter has narrowed to `Data`, or `never` if `Data` is a declared type
 * itself. A filter narrows only what is read, so the declared types are still in `write`.
 */
export type NarrowedFrom<At extends Place, Data> = [At['write']] extends [Data]
  ? never
  : [Extract<At['write'], Data>] extends [never]
    ? Supertypes<At['write'], Data>
    : never;

type Supertypes<Candidate, Data> = Candidate extends object
  ? [Data] extends [Candidate]
    ? Candidate
    : never
  : never;

type Reading<To, Read> = To extends Place ? Below<To, Read, To['write'], To['traits']> : never;

/**
 * The places in an object whose properties a filter has narrowed.
 *
 * After `matching({ status: 'pending' })`, the status reads as `'pending'`. It may still be changed
 * to any status that the declared type allows. `Declared` holds only the members of a union that the
 * object belongs to, so the tag of a tagged union still cannot change.
 */
type FilteredPlaces<At extends Place, Data, Declared, Key, Absent> = Declared extends unknown
  ? Key extends keyof Declared
    ? Reading<
        UnfilteredPlaces<At, Declared, Key, Absent>,
        Reads<UnfilteredPlaces<At, Data, Key, Absent>>
      >
    : UnfilteredPlaces<At, Data, Key, Absent>
  : never;

/** The place of each `Key` in the object `Data`, which is one of the types that `At` reads. */
export type PropertyPlaces<At extends Place, Data, Key, Absent> = [NarrowedFrom<At, Data>] extends [
  never,
]
  ? UnfilteredPlaces<At, Data, Key, Absent>
  : FilteredPlaces<At, Data, NarrowedFrom<At, Data>, Key, Absent>;

/**
 * The keys of the index signatures that a step such as `MAP_VALS` visits. `keyof` adds `number` to a
 * `string` signature, but the keys that are visited are all strings.
 */
export type IndexKeys<Data> = string extends keyof Data
  ? string
  : [keyof Data] extends [DeclaredKeys<Data>]
    ? never
    : Exclude<keyof Data, DeclaredKeys<Data> | symbol>;

/** The values of a `string` signature. `any` becomes `unknown`, or every key would accept it. */
type SignatureValue<Data, Value = Data[string & keyof Data]> = unknown extends Value
  ? unknown
  : Value;

/**
 * The declared keys that such a step visits. They are kept apart from `IndexKeys`, because in one
 * union `string` would absorb them, and their own types would not be checked.
 *
 * An optional key that accepts every value of a `string` signature is left out. It behaves like any
 * other key of the record, and so may be renamed.
 */
export type NamedKeys<Data, Key = DeclaredKeys<Data>> = string extends keyof Data
  ? Key extends keyof Data & (string | number)
    ? [Empty, SignatureValue<Data>] extends [Pick<Data, Key>, Data[Key]]
      ? never
      : Key
    : never
  : [Key] extends [string | number]
    ? Key
    : Exclude<Key, symbol>;
