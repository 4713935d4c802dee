// Where the steps that visit a collection lead, such as `ALL`, `MAP_VALS` and `srange`.
//
//   Items<Root<Map<string, number>>>
//   1. A Map is not an array or a string, so `Pairs` returns [string, the place of a value].
//   2. `EntryOf` joins the two into the place of an entry, which may be removed.
//   = Place<[string, number], readonly [string, number], true, []>

import type {
  BuiltInMessage,
  Contents,
  EachElement,
  IsBuiltIn,
  Leaf,
  NotPlain,
  TupleShapeMessage,
  Unwrapped,
} from './keys.js';
import type { Primitive } from './nav.js';
import type { HasParts } from './parts.js';
import type { Below, WriteProblem, ChildWrite, Place, Problem, UnknownChild } from './place.js';
import type { IndexKeys, NamedKeys, NarrowedFrom, PropertyPlaces } from './properties.js';
import type { Insertable } from './tuples.js';

type AnyIterator = IterableIterator<unknown> | AsyncIterableIterator<unknown>;

/** A key as `Object.keys` returns it: a number becomes a string. */
type KeyText<Key> = Key extends number ? `${Key}` : Key;

/** A place for the value of each key of an object, paired with the key. */
type FieldPairs<At extends Place, Data, Key> = Key extends keyof Data
  ? [KeyText<Key>, PropertyPlaces<At, Data, Key, never>]
  : never;

/** A place for each element of an array, paired with the index. */
export type Elements<At extends Place, Data extends readonly unknown[]> = [
  number,
  EachElement<At, Data>,
];

/** `[key, place]` for the values of one object or Map, or `Otherwise` for anything else. */
export type Pairs<At extends Place, Data, Otherwise> = Data extends null | undefined
  ? never
  : Data extends ReadonlyMap<infer Key, infer Value>
    ? [Key, Below<At, Value, ChildWrite<At, Value>, true>]
    : Data extends readonly unknown[] | ReadonlySet<unknown> | Leaf | Primitive
      ? Otherwise
      : Data extends object
        ? IsBuiltIn<Data> extends true
          ? Problem<BuiltInMessage>
          : Data extends AnyIterator
            ? Problem<'An iterator is not a collection: convert it to an array first, as in [...iterator]'>
            : FieldPairs<At, Data, NamedKeys<Data>> | FieldPairs<At, Data, IndexKeys<Data>>
        : Otherwise;

/**
 * `Data` without the members of type `Throws`, on which a step throws a `PathError`. For example, `ALL` throws on a number in JSON. A
 * throw produces no wrong value, so those members are ignored. If no object remains, the step is a
 * compile error. `Data` is then returned whole, so that the step reports it.
 */
export type Visitable<Data, Throws> = [Extract<Data, Throws>] extends [never]
  ? Data
  : [Exclude<Data, Throws | Primitive | null | undefined>] extends [never]
    ? Data
    : Exclude<Data, Throws>;

/** A Set. Every Map also extends `ReadonlySet<unknown>`, but only a Map has `get`. */
type SetOnly = ReadonlySet<unknown> & { get?: never };

/** The objects and Maps at a place. */
type KeyedAt<At extends Place> = Visitable<
  Unwrapped<At['read']>,
  Primitive | readonly unknown[] | SetOnly
>;

/**
 * `[key, place]` for the values of the objects and Maps at `From`. Faults and markers pass through.
 */
export type PairsAt<From> = From extends Place
  ? unknown extends From['read']
    ? [unknown, UnknownChild<From>]
    : Pairs<From, KeyedAt<From>, Problem<NeedsKeysMessage>>
  : From;

/** The place in a `[key, place]` pair. */
type ValueOf<Pair> = Pair extends [unknown, infer At] ? At : Pair;

/** The places in `Pairs`. For a plain object it skips the pairs, which are slow if there are many. */
type ValuesOf<At extends Place, Data> = Data extends NotPlain | AnyIterator
  ? ValueOf<Pairs<At, Data, Problem<NeedsKeysMessage>>>
  : Data extends object
    ? | PropertyPlaces<At, Data, NamedKeys<Data>, never>
      | PropertyPlaces<At, Data, IndexKeys<Data>, never>
    : Problem<NeedsKeysMessage>;

/** The places of the values of the objects and Maps at `From`. */
export type ValuesAt<From> = From extends Place
  ? unknown extends From['read']
    ? UnknownChild<From>
    : ValuesOf<From, KeyedAt<From>>
  : From;

/** Turns a `[key, place]` pair into the place of a `[key, value]` entry. */
type EntryOf<Pair> = Pair extends [infer Key, infer At extends Place]
  ? Below<At, [Key, At['read']], ChildWrite<At, readonly [Key, At['write']]>, At['traits']>
  : Pair;

export type ItemsOf<At extends Place, Data> = Data extends readonly unknown[]
  ? EachElement<At, Data>
  : Data extends string
    ? TextIn<At>
    : EntryOf<
        Pairs<
          At,
          Data,
          Data extends ReadonlySet<infer Member>
            ? Below<At, Member, ChildWrite<At, Member>, true>
            : Problem<'This step needs an array, object, Map, Set or string: end the path before it, or filter such values out'>
        >
      >;

/**
 * The place of a part of the string at `At`. Changing a part can produce any string, so it cannot
 * be written if the string has a literal type such as `'idle' | 'busy'`.
 */
export type TextIn<At extends Place> = string extends (
  [At['write']] extends [Problem<unknown>] ? At['read'] : At['write']
)
  ? Below<
      At,
      string,
      ChildWrite<At, string>,
      [At['write']] extends [Problem<LiteralTextMessage>] ? false : true
    >
  : Below<At, string, Problem<LiteralTextMessage>, false>;

type LiteralTextMessage =
  'Changing a part of this string would break its literal type: write the whole string';

/** The values at a place that have items. The first test is a shortcut for the usual case. */
export type CollectionsAt<At extends Place> = At['read'] extends readonly unknown[]
  ? Unwrapped<At['read']>
  : Visitable<Unwrapped<At['read']>, Exclude<Primitive, string>>;

/** The elements, members, code points or entries at `From`. */
export type Items<From> = From extends Place
  ? unknown extends From['read']
    ? UnknownChild<From>
    : ItemsOf<From, CollectionsAt<From>>
  : From;

type NeedsKeysMessage = 'This step needs an object or Map: for elements, use ALL';
type NeedsArrayMessage =
  'This step needs an array: for a Set, use NONE_ELEM or contains; for an object, a key';

/**
 * The arrays at `From`, for steps that insert, remove or reorder elements. Each array becomes
 * `[place, element type]`. A tuple, or an array with `Parts`, also gets the places of its elements
 * as a third member. Faults and markers pass through.
 *
 * The `write` of the place only says whether the array's length and order may change. It is
 * `unknown` if they may, and a `Problem` if not. Pass the place to `Within`.
 *
 * A step that only inserts passes `Where` (see `Insertable`). A tuple that can take the new element
 * is then treated as an array.
 */
export type ArraysAt<From, Where = unknown> = From extends Place
  ? unknown extends From['read']
    ? [UnknownChild<From>, unknown]
    : ArraysOf<From, Contents<From>, Where>
  : From;

type ArraysOf<At extends Place, Data, Where = unknown> = Data extends readonly (infer Element)[]
  ? [Element[], HasParts<At>] extends [Data, false]
    ? [Below<At, Data, ChildWrite<At, unknown>, true>, Element]
    : [InsertableAt<At, Data, Where>] extends [never]
      ? [Below<At, Data, Problem<TupleShapeMessage>, false>, Element, EachElement<At, Data>]
      : [Below<At, Data, ChildWrite<At, unknown>, true>, InsertableAt<At, Data, Where>]
  : Data extends null | undefined
    ? ArrayInPlaceOfMissing<At, Extract<Unwrapped<At['write']>, readonly unknown[]>>
    : Problem<NeedsArrayMessage>;

/** The element type of an array that may have any length, or `never` for any other type. */
type ElementOfArray<Data> = [Data] extends [readonly (infer Element)[]]
  ? Element[] extends Data
    ? Element
    : never
  : never;

/**
 * `Insertable`, for a tuple that may only be a narrowed array. After `matching({ items: [] })`, the
 * items read as `[]`, but the declared array can still grow.
 */
type InsertableAt<At extends Place, Data extends readonly unknown[], Where> =
  | Insertable<Data, Where>
  | ([Where, HasParts<At>] extends [string, false]
      ? ElementOfArray<NarrowedFrom<At, Data>>
      : never);

/**
 * For a value that may be missing, where a write would create an array.
 *
 * - If the declared type allows no array, as in `string | undefined`, that is a problem.
 * - For `string[] | undefined`, `ArraysAt` already has a place for `string[]`, so nothing is added.
 * - If a filter has narrowed that array type away, the write is still checked against it.
 */
type ArrayInPlaceOfMissing<At extends Place, DeclaredArray> = unknown extends At['write']
  ? never
  : [DeclaredArray] extends [never]
    ? [
        Below<
          At,
          never,
          WriteProblem<
            At,
            'The value may be missing, and this would make it an array: put DEFINED before this step'
          >,
          true
        >,
        never,
      ]
    : [DeclaredArray] extends [Unwrapped<At['read']>]
      ? never
      : ArraysOf<At, DeclaredArray>;

/**
 * A place inside an array from `ArraysAt`. It accepts `Write`, unless the array's place has a
 * `Problem`.
 */
export type Within<ArrayPlace extends Place, Read, Write> = Below<
  ArrayPlace,
  [ArrayPlace['read']] extends [never] ? Extract<Read, undefined> : Read,
  [ArrayPlace['write']] extends [Problem<unknown>] ? ArrayPlace['write'] : Write,
  ArrayPlace['traits']
>;
