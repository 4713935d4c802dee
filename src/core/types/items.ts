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
  FieldPlace,
  IsBuiltIn,
  Leaf,
  TupleShapeMessage,
  Unwrapped,
} from './keys.js';
import type { HasParts } from './parts.js';
import type { Below, WriteProblem, ChildWrite, Place, Problem, UnknownChild } from './place.js';
import type { Insertable } from './tuples.js';

/** The keys that collection steps visit. */
type VisitedKeys<Data> = Exclude<keyof Data, symbol>;

/** A key as `Object.keys` returns it: a number becomes a string. */
export type KeyText<Key> = Key extends number ? `${Key}` : Key;

/** A place for the value of each key of an object, paired with the key. */
export type FieldPairs<At extends Place, Data, Key = VisitedKeys<Data>> = Key extends keyof Data
  ? [KeyText<Key>, FieldPlace<At, Data, Key, never>]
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
    : Data extends readonly unknown[] | ReadonlySet<unknown> | Leaf
      ? Otherwise
      : Data extends object
        ? IsBuiltIn<Data> extends true
          ? Problem<BuiltInMessage>
          : Data extends IterableIterator<unknown> | AsyncIterableIterator<unknown>
            ? Problem<'An iterator is not a collection: convert it to an array first, as in [...iterator]'>
            : FieldPairs<At, Data>
        : Otherwise;

/**
 * `[key, place]` for the values of the objects and Maps at `From`. Faults and markers pass through.
 */
export type PairsAt<From> = From extends Place
  ? unknown extends From['read']
    ? [unknown, UnknownChild<From>]
    : Pairs<From, Unwrapped<From['read']>, Problem<NeedsKeysMessage>>
  : From;

/** The place in a `[key, place]` pair. */
export type ValueOf<Pair> = Pair extends [unknown, infer At] ? At : Pair;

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
export type TextIn<At extends Place> = string extends At['read'] | At['write']
  ? Below<
      At,
      string,
      ChildWrite<At, string>,
      [At['write']] extends [Problem<LiteralTextMessage>] ? false : true
    >
  : Below<At, string, Problem<LiteralTextMessage>, false>;

type LiteralTextMessage =
  'Changing a part of this string would break its literal type: write the whole string';

/** The elements, members, code points or entries at `From`. */
export type Items<From> = From extends Place
  ? unknown extends From['read']
    ? UnknownChild<From>
    : ItemsOf<From, Unwrapped<From['read']>>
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
    : [Insertable<Data, Where>] extends [never]
      ? [Below<At, Data, Problem<TupleShapeMessage>, false>, Element, EachElement<At, Data>]
      : [Below<At, Data, ChildWrite<At, unknown>, true>, Insertable<Data, Where>]
  : Data extends null | undefined
    ? ArrayInPlaceOfMissing<At, Extract<Unwrapped<At['write']>, readonly unknown[]>>
    : Problem<NeedsArrayMessage>;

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
