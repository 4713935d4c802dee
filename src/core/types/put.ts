// The type of some data once the matches of a path have a new type.
//
//   Put<{ users: { joined: string }[] }, ['users', typeof ALL, 'joined'], Date>
//   1. 'users' maps the object, and goes on in that key alone.
//   2. ALL maps the array, and goes on in every element.
//   3. 'joined' maps the element; no step is left, so its type is the new one.
//   = { users: { joined: Date }[] }
//
// The trick: mapped types that are written inline keep optional, readonly and tuple shapes, and
// print expanded. `Unvisited` is `unknown` where a step may pass some values by, so that `Old & Uninferred`
// adds the old type, and `never` where it reaches them all.

import type { KeyText } from './items.js';
import type { Leaf } from './keys.js';
import type { GuardOf } from './narrow.js';
import type { Empty, Nav } from './nav.js';

type InElements<Data, Rest, New, Unvisited> = Data extends readonly unknown[]
  ? { [Index in keyof Data]: Put<Data[Index], Rest, New> | (Data[Index] & Unvisited) }
  : Data extends ReadonlyMap<unknown, unknown>
    ? unknown
    : Data extends ReadonlySet<infer Member>
      ? Data extends Set<Member>
        ? Set<Put<Member, Rest, New> | (Member & Unvisited)>
        : ReadonlySet<Put<Member, Rest, New> | (Member & Unvisited)>
      : Data extends null | undefined
        ? Data
        : unknown;

type InValues<Data, Rest, New, Unvisited> =
  Data extends ReadonlyMap<infer Key, infer Value>
    ? Data extends Map<Key, Value>
      ? Map<Key, Put<Value, Rest, New> | (Value & Unvisited)>
      : ReadonlyMap<Key, Put<Value, Rest, New> | (Value & Unvisited)>
    : Data extends object
      ? {
          [Key in keyof Data]: Key extends symbol
            ? Data[Key]
            : Put<Required<Data>[Key], Rest, New> | (Data[Key] & Unvisited);
        }
      : Data;

/** Whether the key is one literal, and not a union or a `string`. */
type IsOneKey<Key, All = Key> = Key extends PropertyKey
  ? [All] extends [Key]
    ? Empty extends Record<Key, true>
      ? false
      : true
    : false
  : false;

/** `Absent` is what the rest of the path sees of a missing key: `never` if it is skipped. */
type InField<Data, Field extends keyof Data, Key, Rest, New, Absent> =
  KeyText<Field> extends KeyText<Key>
    ? IsOneKey<Key> extends true
      ? Put<Required<Data>[Field] | (Data[Field] & Absent), Rest, New>
      : Put<Data[Field] | Absent, Rest, New> | Data[Field]
    : Key | KeyText<Key> extends infer Spelling
      ? [Extract<Spelling, Field>] extends [never]
        ? Data[Field]
        : Put<Data[Field] | Absent, Rest, New> | Data[Field]
      : never;

type InKey<Data, Key, Rest, New, Absent> =
  Data extends ReadonlyMap<unknown, unknown>
    ? InValues<Data, Rest, New, unknown>
    : Data extends Leaf
      ? Data
      : Data extends readonly (infer Element)[]
        ? Element[] extends Data
          ? InElements<Data, Rest, New, unknown>
          : { [Index in keyof Data]: InField<Data, Index, Key, Rest, New, never> }
        : Data extends object
          ? { [Field in keyof Data]: InField<Data, Field, Key, Rest, New, Absent> }
          : Data extends null | undefined
            ? [Absent] extends [never]
              ? Data
              : Data | InMissing<Key, Put<undefined, Rest, New>>
            : Data;

/** A write below a missing parent makes an object of that one key. */
type InMissing<Key, Value> = [Value] extends [undefined]
  ? never
  : { [Field in Key & PropertyKey]: Value };

type InGuarded<Data, Type, Rest, New> = Data extends Type
  ? Put<Data, Rest, New>
  : Data | ([Extract<Type, Data>] extends [never] ? never : Put<Extract<Type, Data>, Rest, New>);

type InFiltered<Data, Test, Rest, New> =
  GuardOf<Test> extends [infer Type]
    ? InGuarded<Data, Type, Rest, New>
    : Data | Put<Data, Rest, New>;

type AsSteps<Steps> = Steps extends readonly unknown[] ? Steps : [Steps];

/** Several keys of one navigator, as one navigator for each. */
type NavPerKey<Name extends string, Keys> = { [Index in keyof Keys]: Nav<Name, [Keys[Index]]> };

type InNavigator<Data, Name, Arg, Rest extends readonly unknown[], New> = Name extends 'ALL'
  ? InElements<Data, Rest, New, never>
  : Name extends 'find' | 'at'
    ? InElements<Data, Rest, New, unknown>
    : Name extends 'MAP_VALS'
      ? InValues<Data, Rest, New, never>
      : Name extends 'must' | 'keypath'
        ? Arg extends readonly [infer Key]
          ? InKey<Data, Key, Rest, New, Name extends 'must' ? never : undefined>
          : Put<Data, [...AsSteps<NavPerKey<Name, Arg>>, ...Rest], New>
        : Name extends 'DEFINED'
          ? Put<NonNullable<Data>, Rest, New> | Extract<Data, null | undefined>
          : Name extends 'pred'
            ? InFiltered<Data, Arg, Rest, New>
            : Name extends 'predEq' | 'comparison' | 'matching' | 'selected' | 'notSelected'
              ? Data | Put<Data, Rest, New>
              : Name extends 'path'
                ? Put<Data, [...AsSteps<Arg>, ...Rest], New>
                : [Name, Arg] extends ['pathOf', [unknown, infer Steps]]
                  ? Put<Data, [...AsSteps<Steps>, ...Rest], New>
                  : unknown;

/** Where a navigator is not modelled, the value at that step becomes `unknown`. */
export type Put<Data, Steps, New> =
  AsSteps<Steps> extends readonly [infer Step, ...infer Rest]
    ? unknown extends Data
      ? unknown
      : [Step] extends [PropertyKey]
        ? InKey<Data, Step, Rest, New, undefined>
        : Step extends Nav<infer Name, infer Arg>
          ? InNavigator<Data, Name, Arg, Rest, New>
          : Step extends readonly unknown[]
            ? Put<Data, [...Step, ...Rest], New>
            : Step extends RegExp
              ? Data
              : InFiltered<Data, Step, Rest, New>
    : [Data] extends [never]
      ? never
      : New;
