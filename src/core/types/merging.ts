// The checks that `assign`, `mergeWith` and `mergeDeep` share.
//
// These helpers are used inside another call, as in `transform(path, assign(fields), data)`. If the
// value at the path may be missing, the error should appear once and say what to do. So a helper
// accepts such a `Data`, and reports the message on its own argument. Its result type is never
// missing, so the outer call adds no second error. Merging into a missing value is allowed if the fields alone make a valid object, as for a record.
//
//   IfEditable<{ n: number } | undefined, { n?: number }>
//   1. `UnmergeableMessage` finds the member `undefined`.
//   = MayBeMissingMessage, which is required in place of the fields.
//
// They also check that the fields are valid for every member of a union.
//
//   MergeError<{ via: 'bank'; fee: number } | { via: 'card' }, { via: 'bank' }>
//   1. A bank payment with these fields is still a bank payment.
//   2. A card payment becomes `{ via: 'bank' }`, which has no `fee`, and so is neither member.
//   = OtherMemberMessage

import type { NONE } from '../none.js';
import type { BuiltInMessage, IsBuiltIn } from './keys.js';
import type { Empty, Literal } from './nav.js';
import type { Deferred, Simplify, IsAny, Uninferred, Problem } from './place.js';
import type { AsText, IsRecordKey } from './properties.js';
import type { NoState } from './results.js';

type MayBeMissingMessage =
  'The value here may be missing: skip it with must(key), at(index) or DEFINED, or supply it with nilToVal';
type NoDataMessage =
  'The type of the data is not known here: write pipe(data, updater), or annotate this as an Updater<State>';
export type OtherMemberMessage =
  'These fields do not suit every member of this union: narrow it with a type guard, or give a whole member with setval';
type UndefinedMessage =
  'A field here may be undefined, which its key does not take: leave it out, or write NONE to remove the key';

/**
 * Merging into a missing value creates a plain object that has only the given fields. That is a
 * valid `Data` if it has no required keys, as a record has none.
 */
type CanBeCreated<Data, Present = NonNullable<Data>> = [Present] extends [never]
  ? false
  : Present extends unknown
    ? Empty extends Present
      ? true
      : false
    : never;

/** The message that says why nothing can be merged into `Data`, or `never` if something can. */
export type UnmergeableMessage<Data, Whole = Data> = Data extends null | undefined
  ? false extends CanBeCreated<Whole>
    ? MayBeMissingMessage
    : never
  : Data extends NoState
    ? NoDataMessage
    : IsBuiltIn<Data> extends true
      ? BuiltInMessage
      : never;

/** Whether the key may be absent: it is optional, or only an index signature covers it. */
export type IsOptional<Data, Key extends keyof Data> =
  Empty extends Pick<Data, Key> ? true : IsRecordKey<Data, Key>;

/** `Key` as `Data` spells it, or `never` if `Data` lacks it. `1` and `'1'` are the same key. */
export type KeyIn<Data, Key> = Key extends keyof Data
  ? Key
  : Key extends `${infer Index extends number}`
    ? Index & keyof Data
    : Key extends number
      ? `${Key}` & keyof Data
      : never;

/** The keys of `Fields` whose values `Member` does not accept. */
type RejectedKeys<Member, Fields, Key = keyof Fields> = Key extends keyof Fields
  ? KeyIn<Member, Key> extends infer Own extends keyof Member
    ? [Own] extends [never]
      ? never
      : [Required<Fields>[Key]] extends [AcceptedValue<Member, Own>]
        ? never
        : Key
    : never
  : never;

/** The type that may be assigned to a key, including `NONE` if the key is optional. */
type AcceptedValue<Member, Key extends keyof Member> =
  | (IsOptional<Member, Key> extends true ? typeof NONE : never)
  | Required<Member>[Key]
  | (Record<Key, undefined> extends Pick<Member, Key> ? undefined : never);

/** Fields that are merged into a Map become its entries, so they must have its key and value types. */
export type FitsMap<Member, Fields> =
  Fields extends ReadonlyMap<unknown, unknown>
    ? true
    : Member extends ReadonlyMap<infer Key, infer Value>
      ? [AsText<keyof Fields>, Required<Fields>[keyof Fields]] extends [Key, Value | typeof NONE]
        ? true
        : false
      : never;

/** The type of `{ ...member, ...fields }`. */
type WithFields<Member, Fields> = Omit<Member, keyof Fields> & {
  [Key in keyof Fields]:
    Fields[Key] | (IsOptional<Fields, Key> extends true ? Member[Key & keyof Member] : never);
};

/**
 * The message for one `Member` of the union `Data`, or `never` if the merge is valid. Fields that
 * the member rejects are still valid if they turn it into a valid value of another member.
 *
 * If `Data` is not a union, TypeScript reports a wrong field itself. Only an `undefined` value
 * needs a message, because the optional keys of the parameter may accept it.
 */
type MemberMergeError<Data, Member, Fields> = Member extends readonly unknown[]
  ? never
  : Member extends ReadonlyMap<unknown, unknown>
    ? false extends FitsMap<Member, Fields>
      ? OtherMemberMessage
      : never
    : Fields extends unknown
      ? [RejectedKeys<Member, Fields>] extends [never]
        ? never
        : [NonNullable<Data>] extends [Member]
          ? undefined extends Required<Fields>[RejectedKeys<Member, Fields> & keyof Fields]
            ? IsAny<Required<Fields>[RejectedKeys<Member, Fields> & keyof Fields]> extends true
              ? never
              : UndefinedMessage
            : never
          : [Simplify<WithFields<Member, Fields>>] extends [WithoutRecords<Data>]
            ? never
            : OtherMemberMessage
      : never;

/**
 * The members of `Data` that have no index signature. A merged object is not compared with records,
 * because a record would accept any intersection that has the record as one part.
 */
export type WithoutRecords<Data> = Data extends unknown
  ? string extends keyof Data
    ? never
    : number extends keyof Data
      ? never
      : Data
  : never;

/** A message if merging `Fields` into some member of `Data` gives an invalid `Data`, or `never`. */
export type MergeError<Data, Fields> = unknown extends Fields
  ? never
  : MemberMergeError<Data, Data, Fields>;

/**
 * Like `CaptureArgument`: it accepts nothing, and infers `Given` from the argument. `Literal` keeps
 * `{ state: 'on' }` from widening to `{ state: string }` while the data's type is not known yet.
 */
export type CaptureNarrowArgument<Given> = Given extends Problem<never> ? Given | Literal : never;

/**
 * The type of a helper's argument: `Given`, or else a message. If `Data` is a type parameter, the
 * conditions stay unresolved, and would reject every argument. Indexing with `['is']` makes
 * TypeScript accept an argument that fits any branch.
 */
export type IfEditable<Data, Given, Message = never> = ([UnmergeableMessage<Data>] extends [never]
  ? [Message] extends [never]
    ? { is: Given }
    : { is: Message }
  : { is: UnmergeableMessage<Data> })['is'];

/**
 * The `this` type of a helper. An argument of type `any` is assignable to the message from
 * `IfEditable`, and would hide the error. In that case the message is required of `this` instead.
 */
export type MergeCheckForAny<Data, Given> = (IsAny<Given> extends true
  ? [UnmergeableMessage<Data>] extends [never]
    ? { is: unknown }
    : { is: UnmergeableMessage<Data> }
  : { is: unknown })['is'];

/** Whether some member of `Data` is a narrower form of `Declared`, with the same keys. */
type IsNarrowedFrom<Declared, Data> = true extends (
  Data extends Declared
    ? [Declared] extends [Data]
      ? false
      : keyof Data extends keyof Declared
        ? true
        : false
    : false
)
  ? true
  : false;

/**
 * The declared types that a filter has narrowed to `Data`, or `never` if there are none.
 *
 * After `matching({ status: 'pending' })`, an updater receives an object whose status is typed as
 * `'pending'`. It may still change that status. The declared type is found in `Stored`, the type
 * that the outer call expects the updater to return.
 */
export type DeclaredTypes<Data, Stored, AllStored = Stored> = Stored extends object
  ? [IsNarrowedFrom<Stored, Exclude<Data, Extract<AllStored, Data>>>] extends [true]
    ? Stored
    : never
  : never;

/** `Data`, with each narrowed member replaced by its declared type. */
export type Unnarrowed<Data, Stored, Declared = DeclaredTypes<Data, Deferred<Stored>>> =
  Exclude<Data, Declared> | Declared;

/** An {@link Updater} whose result is never missing. @internal */
export type Merger<Data, Stored = unknown> = (
  state: Data | (Data extends NoState ? unknown : never),
) => NonNullable<Uninferred<Data>> | DeclaredTypes<Data, Stored>;
