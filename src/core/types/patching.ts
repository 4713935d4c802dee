// What `mergeDeep` takes, and whether the result keeps the data's type.
//
//   DeepMisfit<{ kind: 'url'; size: string } | { kind: 'file'; size?: number }, { kind: 'file' }>
//   1. The patch leaves a file one.
//   2. Merged into a URL it gives { kind: 'file'; size: string }, which is neither.
//   = OtherMember, a sentence.

import type { NONE } from '../none.js';
import type { Leaf } from './keys.js';
import type { IsOptional, KeyIn, WithoutRecords, OtherMemberMessage } from './merging.js';
import type { Empty } from './nav.js';
import type { Simplify } from './place.js';

/** What a patch replaces, and never merges into. */
type Atomic = Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

type MergeableMembers<Value> = Exclude<Extract<Value, object>, Atomic>;

type PartialPatch<Member, MayBeOther> = Member extends unknown
  ? [MayBeOther, Empty] extends [false, unknown] | [true, Member] | [boolean, Member]
    ? DeepChanges<Member>
    : never
  : never;

/** A part of an object will do only where an object is sure to be there: otherwise the result could be half of one. */
export type PatchOf<Value, MayBeMissing> = unknown extends Value
  ? Value
  : [MergeableMembers<Value>] extends [never]
    ? Value
    : [Value, MayBeMissing] extends [MergeableMembers<Value>, false]
      ? PartialPatch<Value, false>
      : Value | PartialPatch<MergeableMembers<Value>, true>;

type DeepChanges<Data> = {
  [Key in keyof Data]?:
    | undefined
    | (IsOptional<Data, Key> extends true
        ? PatchOf<Data[Key], true> | typeof NONE
        : PatchOf<Data[Key], false>);
};

/** The type of a value once a patch is merged in. `undefined` stands for a key that is absent or removed. */
type Merged<Old, Patch> = Patch extends undefined
  ? Old
  : Patch extends typeof NONE
    ? undefined
    : [MergeableMembers<Patch>] extends [never]
      ? Patch
      : Old extends MergeableMembers<Old>
        ? Simplify<Omit<Old, keyof Patch> & MergedFields<Old, Patch>>
        : Simplify<MergedFields<unknown, Patch>>;

type ValueAt<Old, Key> = [KeyIn<Old, Key>] extends [never]
  ? undefined
  : Old[KeyIn<Old, Key> & keyof Old];

type MergedFields<
  Old,
  Patch,
  Values = { [Key in keyof Patch]-?: [Merged<ValueAt<Old, Key>, Patch[Key]>] },
> = {
  [Key in keyof Values as undefined extends Unbox<Values[Key]> ? never : Key]: Unbox<Values[Key]>;
} & {
  [Key in keyof Values as undefined extends Unbox<Values[Key]> ? Key : never]?: Exclude<
    Unbox<Values[Key]>,
    undefined
  >;
};

type Unbox<Box> = Box extends [infer Value] ? Value : never;

/** Whether the member is still of its type with this patch merged in. */
type KeepsMemberType<Member, Patch, Depth extends 0[], Key = keyof Patch> = Key extends keyof Patch
  ? KeyIn<Member, Key> extends infer Own extends keyof Member
    ? [Own] extends [never]
      ? true
      : KeepsType<Member[Own], Exclude<Patch[Key], undefined>, IsOptional<Member, Own>, Depth>
    : never
  : true;

/** Whether whatever may be at a place is still of its type with this patch merged in. */
type KeepsType<Value, Patch, MayBeMissing, Depth extends 0[]> = unknown extends Value | Patch
  ? true
  : Depth['length'] extends 8
    ? true
    : Patch extends typeof NONE
      ? MayBeMissing
      : [MergeableMembers<Patch>] extends [never]
        ? Patch extends Value
          ? true
          : false
        : ObjectPatchKeepsType<
            Value,
            Value | (true extends MayBeMissing ? undefined : never),
            Patch,
            [...Depth, 0]
          >;

type ObjectPatchKeepsType<Value, Old, Patch, Depth extends 0[]> =
  Old extends MergeableMembers<Old>
    ? false extends KeepsMemberType<Old, Patch, Depth>
      ? Merged<Old, Patch> extends WithoutRecords<Value>
        ? true
        : false
      : true
    : Patch extends PatchOf<Value, true>
      ? MakesSomeMember<MergeableMembers<Value>, Patch, Depth>
      : false;

/** Where nothing can be merged into, the patch alone must make some member. */
type MakesSomeMember<Members, Patch, Depth extends 0[]> = true extends (
  Members extends unknown
    ? false extends KeepsMemberType<Partial<Members>, Patch, Depth>
      ? false
      : Exclude<keyof Members, keyof Patch> extends infer Unpatched extends keyof Members
        ? Empty extends Pick<Members, Unpatched>
          ? true
          : false
        : never
    : never
)
  ? true
  : false;

/** A sentence, if a patch that is right for some member of a union spoils another. */
export type DeepMisfit<Data, Patch> = unknown extends Patch
  ? never
  : [Patch] extends [PatchOf<Data, false> | undefined]
    ? false extends KeepsType<Data, Exclude<Patch, undefined>, false, []>
      ? OtherMemberMessage
      : never
    : never;
