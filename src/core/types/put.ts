// The result type of `convert`: the type of the data after the matches of a path get a new type.
//
// This file does not use places, because a place does not know the containers above it. It recurses
// into the data and rebuilds each container on the way back.
//
//   Put<{ users: { joined: string }[] }, ['users', typeof ALL, 'joined'], Date>
//   1. 'users' maps the object, and continues in that key only.
//   2. ALL maps the array, and continues in every element.
//   3. 'joined' maps the element. No step is left, so the field gets the new type.
//   = { users: { joined: Date }[] }
//
// The mapped types are written inline. That way they keep optional keys, `readonly` and tuple
// shapes, and an editor shows the resulting object and not the name of a helper.
//
// Some steps, such as `find`, change only some values, so the old type must stay in the result. The
// parameter `Unvisited` is the switch for that. It is `unknown` for such a step, so that
// `Old & Unvisited` is `Old`. It is `never` for a step that visits every value.

import type { Leaf } from './keys.js';
import type { GuardOf } from './narrow.js';
import type { Nav } from './nav.js';
import type { AsText, IsOneKey } from './properties.js';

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

/**
 * The new type of one `Field` when the path has the key `Key`. The field surely changes if `Key` is
 * exactly that field. It may change if `Key` is a union or a wide type that overlaps with it.
 *
 * `Absent` is the type that the rest of the path sees for a missing key. It is `undefined` for a
 * plain key, and `never` for `must`, which skips missing keys.
 */
type InField<Data, Field extends keyof Data, Key, Rest, New, Absent> =
  AsText<Field> extends AsText<Key>
    ? IsOneKey<Key> extends true
      ? Put<Required<Data>[Field] | (Data[Field] & Absent), Rest, New>
      : Put<Data[Field] | Absent, Rest, New> | Data[Field]
    : Key | AsText<Key> extends infer Spelling
      ? [Extract<Spelling, Field | AsText<Field>>] extends [never]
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

/** Writing below a missing parent creates an object with only that key. */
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

/** Splits a navigator with several keys: `must('a', 'b')` becomes `[must('a'), must('b')]`. */
type NavPerKey<Name extends string, Keys> = { [Index in keyof Keys]: Nav<Name, [Keys[Index]]> };

type InNavigator<Data, Name, Arg, Rest extends readonly unknown[], New> = Name extends 'ALL'
  ? InElements<Data, Rest, New, never>
  : Name extends 'find' | 'findLast' | 'at'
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

/**
 * `Data` with `New` at the end of the path. At a navigator that `InNavigator` does not list, the
 * value becomes `unknown`.
 */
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
