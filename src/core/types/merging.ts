// What `assign`, `mergeWith` and `mergeDeep` share. They take a value that may be missing, and say so
// themselves in place of their fields; their result is then present, so the outer call adds no error.
//
//   IfEditable<{ n: number } | undefined, { n?: number }>
//   1. `Obstacle` finds the member `undefined`.
//   = MayBeMissing, a sentence, which is demanded in place of the fields.
//
//   Misfit<{ via: 'bank'; fee: number } | { via: 'card' }, { via: 'bank' }>
//   1. The fields leave a bank payment one.
//   2. They do not leave a card payment one, and `WithFields` on it they make no other member either.
//   = OtherMember, a sentence.

import type { NONE } from '../none.js';
import type { BuiltInMessage, IsBuiltIn } from './keys.js';
import type { Empty, Literal } from './nav.js';
import type { Simplify, IsAny, Uninferred, Problem } from './place.js';
import type { NoState } from './results.js';

type MayBeMissingMessage =
  'The value here may be missing: skip it with must(key), at(index) or DEFINED, or supply it with nilToVal';
type NoDataMessage =
  'The type of the data is not known here: write pipe(data, updater), or annotate this as an Updater<State>';
export type OtherMemberMessage =
  'These fields do not suit every member of this union: narrow it with a type guard, or give a whole member with setval';
type UndefinedMessage =
  'A field here may be undefined, which its key does not take: leave it out, or write NONE to remove the key';

export type Obstacle<Data> = Data extends null | undefined
  ? MayBeMissingMessage
  : Data extends NoState
    ? NoDataMessage
    : IsBuiltIn<Data> extends true
      ? BuiltInMessage
      : never;

export type IsOptional<Data, Key extends keyof Data> = Empty extends Pick<Data, Key> ? true : false;

/** A number and its text are one key. */
export type KeyIn<Data, Key> = Key extends keyof Data
  ? Key
  : Key extends `${infer Index extends number}`
    ? Index & keyof Data
    : Key extends number
      ? `${Key}` & keyof Data
      : never;

/** The keys of the fields whose values the member does not take. */
type RejectedKeys<Member, Fields, Key = keyof Fields> = Key extends keyof Fields
  ? KeyIn<Member, Key> extends infer Own extends keyof Member
    ? [Own] extends [never]
      ? never
      : [Required<Fields>[Key]] extends [AcceptedValue<Member, Own>]
        ? never
        : Key
    : never
  : never;

type AcceptedValue<Member, Key extends keyof Member> =
  | (IsOptional<Member, Key> extends true ? typeof NONE : never)
  | Required<Member>[Key]
  | (Record<Key, undefined> extends Pick<Member, Key> ? undefined : never);

type WithFields<Member, Fields> = Omit<Member, keyof Fields> & {
  [Key in keyof Fields]:
    Fields[Key] | (IsOptional<Fields, Key> extends true ? Member[Key & keyof Member] : never);
};

/** Fields that a member does not take may still make it a whole other member. */
type MemberMergeError<Data, Member, Fields> = Member extends
  ReadonlyMap<unknown, unknown> | readonly unknown[]
  ? never
  : Fields extends unknown
    ? [RejectedKeys<Member, Fields>] extends [never]
      ? never
      : [Data] extends [Member]
        ? undefined extends Required<Fields>[RejectedKeys<Member, Fields> & keyof Fields]
          ? IsAny<Required<Fields>[RejectedKeys<Member, Fields> & keyof Fields]> extends true
            ? never
            : UndefinedMessage
          : never
        : [Simplify<WithFields<Member, Fields>>] extends [WithoutRecords<Data>]
          ? never
          : OtherMemberMessage
    : never;

/** A record would take any intersection that has it as a part. */
export type WithoutRecords<Data> = Data extends unknown
  ? string extends keyof Data
    ? never
    : number extends keyof Data
      ? never
      : Data
  : never;

/** A sentence, if the fields make of some member of `Data` what is no `Data`. */
export type Misfit<Data, Fields> = unknown extends Fields
  ? never
  : MemberMergeError<Data, Data, Fields>;

/** Matches nothing. It lets `Given` be inferred with its literals, also before the data's type is known. */
export type Exactly<Given> = Given extends Problem<never> ? Given | Literal : never;

/** `Given`, or a sentence. The indexing lets a call through while `Data` is a type parameter. */
export type IfEditable<Data, Given, Message = never> = ([Obstacle<Data>] extends [never]
  ? [Message] extends [never]
    ? { is: Given }
    : { is: Message }
  : { is: Obstacle<Data> })['is'];

/** As the type of `this`, refuses an argument of type `any`, which a sentence in its place would take. */
export type MergeCheckForAny<Data, Given> = (IsAny<Given> extends true
  ? [Obstacle<Data>] extends [never]
    ? { is: unknown }
    : { is: Obstacle<Data> }
  : { is: unknown })['is'];

/** An {@link Updater} whose result is never missing. @internal */
export type Merger<Data> = (
  state: Data | (Data extends NoState ? unknown : never),
) => NonNullable<Uninferred<Data>>;
