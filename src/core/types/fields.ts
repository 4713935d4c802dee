// The types of the object form of a search, as in `find({ id })`.
//
// The object is checked like a comparison with `===`. Each name must be a field of some member of
// the element type, and each value must overlap with that field's type.
//
//   WithFields<Root<Circle | Square>, { kind: 'circle' }>
//   1. `MistakeIn` finds that `kind` exists, and that it can be 'circle'.
//   2. `MembersWith` drops `Square`, whose `kind` can never be 'circle'.
//   = Place<Circle, Circle | Square, false, []>
//
// Whole members are dropped, but the type of a field is never narrowed. That is why the field that
// was compared can still be changed, as from 'pending' to 'done', unless it is the union's
// discriminant.

import type { CheckedSteps } from './check.js';
import type { Prop, TooMany } from './generic.js';
import type { Empty, InlineNav, Nav } from './nav.js';
import type {
  CaptureArgument,
  Fault,
  MessageOf,
  Opaque,
  Place,
  Problem,
  Reads,
  WithRead,
} from './place.js';

declare module './walk.js' {
  interface Rules<From, Arg> {
    fields: WithFields<From, Arg>;
  }
}

/** The condition of a search that was given an object of fields. @internal */
export type FieldsCondition<Fields> = readonly [Nav<'fields', Fields>];

/** The condition of a search in generic code, where it is never narrowed. @internal */
export type GenericCondition<Element> = readonly [(element: Element) => unknown];

/** The element type of the array at `From`, in generic code. */
export type GenericElement<From> = Prop<Reads<From>, number>;

type StepObject =
  ((...args: never) => unknown) | readonly unknown[] | ReadonlySet<unknown> | RegExp | Nav;

/** Whether an argument is an object of fields, and not a step. It is `never` until it is inferred. */
type IsFields<Argument> = [Argument] extends [never]
  ? false
  : 0 extends 1 & Argument
    ? false
    : [Argument] extends [StepObject]
      ? false
      : [Argument] extends [object]
        ? true
        : false;

type AreFields<Arguments> = [Arguments] extends [readonly [infer Only]] ? IsFields<Only> : false;

/**
 * A rest parameter that disables an overload unless its argument is an object of fields. Together
 * with `SearchSteps`, it leaves one overload for each call. TypeScript then shows that overload's
 * error, and not "No overload matches this call".
 */
export type FieldsOnly<Fields> = IsFields<Fields> extends true ? [] : TooMany;

/** `CheckedSteps` for a search. It disables the overload if the argument is an object of fields. */
export type SearchSteps<From, Steps extends readonly unknown[]> =
  | (CheckedSteps<From, Steps> & (AreFields<Steps> extends true ? never : unknown))
  | (AreFields<Steps> extends true ? TooMany : never);

type ObjectsAt<From> = From extends Place ? Extract<From['read'], object> : never;

type IsUnknownAt<From> = From extends Place ? (unknown extends From['read'] ? true : never) : never;

/** The names of the fields of every member. A string index signature also allows numbers. */
type NamesIn<Element> = Element extends unknown ? keyof Element : never;

type HasName<Element, Name> = Name extends NamesIn<Element> ? true : false;

/** The type of a field in every member that has it. */
type FieldIn<Element, Name> = Element extends unknown
  ? Name extends keyof Element
    ? Element[Name]
    : never
  : never;

/** Whether one type is a branded string or number, and the other a plain one that it can equal. */
type IsBrandOf<Branded, Plain> = [Branded, Plain] extends [string, string] | [number, number]
  ? [Branded, Extract<Plain, object>] extends [object, never]
    ? true
    : never
  : never;

/** `true` if some member of the union `Left` can equal some member of `Right`, and else `never`. */
type CanEqual<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Left extends Right
      ? true
      : Right extends Left
        ? true
        : IsBrandOf<Left, Right>
    : never
  : never;

type UnknownFieldMessage = 'The elements have no field with this name: check its spelling';
type EntriesMessage =
  'The elements here are [key, value] pairs: to search the values of an object or Map, use MAP_VALS and a predicate';
type NestedValueMessage =
  'Fields are compared with ===: for the contents of an object or array, use matching(...) or a predicate';
type NoFieldsMessage = 'There is no field to compare: pass an object such as { id }';
type WrongValueMessage = 'This value can never equal the field: check its type';

/**
 * What is wrong with one field, or `never`. An instance of a class is compared by identity, so it is
 * allowed. Only the type of an object literal is assignable to `Record<string, unknown>`.
 */
type MistakeIn<Element, Name, Value> =
  HasName<Element, Name> extends false
    ? [Element] extends [readonly [unknown, unknown]]
      ? EntriesMessage
      : UnknownFieldMessage
    : unknown extends Value
      ? never
      : [NonNullable<Value>] extends [never]
        ? never
        : [NonNullable<Value>] extends [readonly unknown[] | Record<string, unknown>]
          ? NestedValueMessage
          : true extends CanEqual<FieldIn<Element, Name>, NonNullable<Value>>
            ? never
            : WrongValueMessage;

/**
 * The type that is required for one field. For a wrong value it is the field's own type, so that
 * the error lists the valid values, and an editor suggests them.
 */
type RequiredField<Element, Name, Value, Mistake = MistakeIn<Element, Name, Value>> = [
  Mistake,
] extends [never]
  ? Value | FieldIn<Element, Name>
  : Mistake extends WrongValueMessage
    ? FieldIn<Element, Name> | null | undefined
    : Mistake;

type RequiredFields<Element, Fields> = {
  [Name in keyof Fields]: RequiredField<Element, Name, Fields[Name]>;
};

/** Every field of the elements, for an editor to suggest. */
type SuggestedFields<Element> = {
  [Name in NamesIn<Element>]?: FieldIn<Element, Name> | null | undefined;
};

type Mistakes<Element, Fields> = [keyof Fields] extends [never]
  ? NoFieldsMessage
  : { [Name in keyof Fields]-?: MistakeIn<Element, Name, Fields[Name]> }[keyof Fields];

/**
 * The type of the parameter that takes the fields. `From` is the places of the elements.
 * `Opaque` keeps TypeScript from exploring every kind of collection before `From` is inferred.
 */
export type FieldsParameter<From, Fields> = [
  CaptureArgument<Fields> | ExpectedFields<Opaque<From>, Fields>,
][0];

type ExpectedFields<From, Fields> = [Fields] extends [never]
  ? SuggestedFields<ObjectsAt<From>>
  : [From] extends [Problem<unknown>]
    ? MessageOf<From>
    : [Exclude<From, Place>, IsUnknownAt<From>] extends [never, never]
      ? [keyof Fields] extends [never]
        ? NoFieldsMessage
        : RequiredFields<ObjectsAt<From>, Fields> & object
      : // The element type is not known yet. `WithFields` checks the fields later.
        Empty | SuggestedFields<ObjectsAt<From>>;

/** `true` for each field that rules the member out. An optional field may not be there to compare. */
type Conflicts<Member, Fields> = {
  [Name in keyof Fields]-?: Empty extends Pick<Fields, Name>
    ? never
    : true extends CanEqual<
          Name extends keyof Member ? ReadOf<Member, Name> : undefined,
          Fields[Name]
        >
      ? never
      : true;
}[keyof Fields];

/** A key of an index signature may be missing, and then reads as `undefined`. */
type ReadOf<Member, Name extends keyof Member> =
  Member[Name] | (Empty extends Pick<Member, Name> ? undefined : never);

/** The object types in the union `Element` whose fields can have these values. */
type MembersWith<Element, Fields> = Element extends object
  ? [Conflicts<Element, Fields>] extends [never]
    ? Element
    : never
  : never;

type NarrowedByFields<From, Fields> = From extends Place
  ? unknown extends From['read']
    ? From
    : WithRead<From, MembersWith<From['read'], Fields>>
  : From;

type OnlyObjects<From> = From extends Place ? WithRead<From, Extract<From['read'], object>> : From;

/**
 * The places whose value can have these fields. If there is none, as when a field is compared with
 * `null`, all objects are kept, so that the later steps are still checked.
 */
type WithFields<From, Fields, Narrowed = NarrowedByFields<From, Fields>> = [
  IsUnknownAt<From> | Extract<From, Fault>,
] extends [never]
  ? [ObjectsAt<From>, Reads<From>] extends [never, never]
    ? From
    : [Mistakes<ObjectsAt<From>, Fields>] extends [never]
      ? [Extract<Narrowed, Place>] extends [never]
        ? OnlyObjects<From>
        : Narrowed
      : Problem<Mistakes<ObjectsAt<From>, Fields>>
  : Narrowed;

/** The types that a field may have if it is compared with a `Value`. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends null | undefined
        ? unknown
        : Value;

/** The elements that can be compared with these fields. */
type ElementComparedWith<Fields> = {
  readonly [Name in keyof Fields]?: Fields[Name] | Widened<Fields[Name]> | null | undefined;
};

/**
 * A search by fields in generic code.
 *
 * A conditional type cannot look at the constraint of a type parameter, so `MistakeIn` is of no use
 * there. An assignability check does use the constraint. So `'~compares'` declares a function that takes
 * any element with these fields, and `SearchStep` in generic.ts checks that it accepts the array's elements.
 *
 * @internal
 */
export interface GenericFieldsNav<Name extends string, From, Fields> extends InlineNav<
  Name,
  GenericCondition<GenericElement<From>>,
  From
> {
  readonly '~compares': (element: ElementComparedWith<Fields>) => unknown;
}
