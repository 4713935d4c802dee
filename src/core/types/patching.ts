// The patches that `mergeDeep` accepts, and the check that the result still has the data's type.
//
// `PatchOf` is the parameter's type. It accepts a patch that suits at least one member of a union.
// The data may be any member at run time, so `DeepMergeError` then checks the patch against all of
// them.
//
//   DeepMergeError<{ kind: 'url'; size: string } | { kind: 'file'; size?: number }, { kind: 'file' }>
//   1. A file with this patch is still a file.
//   2. A URL becomes { kind: 'file'; size: string }, which is neither member.
//   = OtherMemberMessage

import type { NONE } from '../none.js';
import type { Leaf } from './keys.js';
import type { FitsMap, IsOptional, KeyIn, WithoutRecords, OtherMemberMessage } from './merging.js';
import type { Empty, Primitive } from './nav.js';
import type { IsAny, Simplify } from './place.js';

/**
 * Values that a patch replaces as a whole, and never merges into. Primitives are listed because a
 * branded one, such as `string & { brand: 'email' }`, also extends `object`.
 */
type Atomic =
  Primitive | Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/**
 * Whether `Value` is `unknown` or `any`. Without `strictNullChecks`, `unknown` also extends an
 * object type whose keys are all optional, so the keys are tested too.
 */
export type IsUntyped<Value> = unknown extends Value
  ? [keyof Value] extends [never]
    ? true
    : IsAny<Value>
  : false;

type MergeableMembers<Value> = Exclude<Extract<Value, object>, Atomic>;

/**
 * A partial patch for each member. If the old value may be missing or not an object (`MayBeOther`),
 * the patch may end up as the whole value, so only members without required keys are included.
 */
type PartialPatch<Member, MayBeOther> = Member extends unknown
  ? [MayBeOther, Empty] extends [false, unknown] | [true, Member] | [boolean, Member]
    ? DeepChanges<Member>
    : never
  : never;

/**
 * The patches for a `Value`. A partial object is accepted only where an object is sure to exist.
 * Otherwise the patch would be stored as it is, and the result would be an incomplete object.
 */
export type PatchOf<Value, MayBeMissing> =
  IsUntyped<Value> extends true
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
        : false extends FitsMap<Old, Patch>
          ? ReadonlyMap<unknown, unknown>
          : Simplify<MergedFields<unknown, Patch>>;

type ValueAt<Old, Key> = [KeyIn<Old, Key>] extends [never]
  ? undefined
  : Old[KeyIn<Old, Key> & keyof Old];

/**
 * The patched fields, as required keys and optional keys. Each value is computed once, in `Values`.
 * It is wrapped in a tuple there so that `-?` does not remove its `undefined`.
 */
type MergedFields<
  Old,
  Patch,
  Values = { [Key in keyof Patch]-?: [Merged<ValueAt<Old, Key>, Patch[Key]>] },
> = {
  [Key in keyof Values as MayBeAbsent<Values[Key]> extends true ? never : Key]: OnlyElement<
    Values[Key]
  >;
} & {
  [Key in keyof Values as MayBeAbsent<Values[Key]> extends true ? Key : never]?: Exclude<
    OnlyElement<Values[Key]>,
    undefined
  >;
};

type OnlyElement<Tuple> = Tuple extends [infer Value] ? Value : never;

/**
 * Whether the value in this tuple may be `undefined`. Without `strictNullChecks`, `undefined`
 * extends every type, and every merged key would count as optional. So this looks for `undefined`
 * among the members of the union instead.
 */
type MayBeAbsent<Tuple, Value = OnlyElement<Tuple>> =
  IsUntyped<Value> extends true ? true : [Extract<Value, undefined>] extends [never] ? false : true;

/** For each key of the patch, whether the member's field keeps its type. */
type KeepsMemberType<Member, Patch, Depth extends 0[], Key = keyof Patch> = Key extends keyof Patch
  ? KeyIn<Member, Key> extends infer Own extends keyof Member
    ? [Own] extends [never]
      ? true
      : KeepsType<Member[Own], Exclude<Patch[Key], undefined>, IsOptional<Member, Own>, Depth>
    : never
  : true;

/**
 * Whether every possible `Value` is still a `Value` with the patch merged in. Deeper than eight
 * levels, the patch is accepted unchecked, so that the check ends on a recursive type.
 */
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

/**
 * `KeepsType` for a patch that is an object, for each possible `Old` value. An old object must stay
 * the same member of the union, or become a complete other member.
 */
type ObjectPatchKeepsType<Value, Old, Patch, Depth extends 0[]> =
  Old extends MergeableMembers<Old>
    ? false extends KeepsMemberType<Old, Patch, Depth>
      ? Merged<Old, Patch> extends WithoutRecords<Value>
        ? true
        : false
      : true
    : false extends FitsMap<Old, Patch>
      ? false
      : Patch extends PatchOf<Value, true>
        ? MakesSomeMember<MergeableMembers<Value>, Patch, Depth>
        : false;

/** Where there is no object to merge into, the patch alone must be a complete member. */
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

/** A message if the patch is valid for one member of a union but breaks another, or `never`. */
export type DeepMergeError<Data, Patch> = unknown extends Patch
  ? never
  : [Patch] extends [PatchOf<Data, false> | undefined]
    ? false extends KeepsType<Data, Exclude<Patch, undefined>, false, []>
      ? OtherMemberMessage
      : never
    : never;
