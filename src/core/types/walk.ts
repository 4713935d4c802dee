// Follows a path whose steps are all known, one step at a time. For a path with callbacks that have
// not been inferred yet, see guess.ts.
//
//   Walk<Root<{ ids: number[] }>, ['ids', typeof ALL]>
//   1. `ApplyStep` sees a key, and `AtKey` leads to Place<number[], number[], false, []>.
//   2. It sees a navigator, and looks its name up in `Rules`. The entry for 'ALL' is `Items`.
//   = Place<number, number, true, []>

import type { NONE } from '../none.js';
import type { TextIn } from './items.js';
import type { AtKey, NullKeyMessage } from './keys.js';
import type { EqualTo, Filtered } from './narrow.js';
import type { AnyPath, Nav } from './nav.js';
import type {
  Below,
  Failed,
  Fault,
  Lazy,
  OnceKnown,
  Opaque,
  Place,
  Problem,
  Reads,
  Unless,
} from './place.js';

/**
 * Where each navigator leads from the places `From`. For a `Nav<Name, Arg>`, the answer is
 * `Rules<From, Arg>[Name]`.
 *
 * Each navigator needs its own function from types to types, but a generic type cannot be passed as
 * a type argument. A member of a generic interface does the same job, and can be looked up by name.
 * Each navigator's file adds its member with `declare module`. TypeScript evaluates a member only
 * when it is looked up, so a path pays only for the navigators that it uses.
 */
export interface Rules<From, Arg> {
  /** A `TypedNav`, whose source and focus types are declared by the user. */
  typed: Arg extends [infer Source, infer Focus] ? ThroughTypedNav<From, Source, Focus> : never;
}

type MovedToFocus<From, Focus> = From extends Place ? Below<From, Focus, Focus, true> : From;

/** `Then` if the current value is a `Source` or is `unknown`, and a `Problem` otherwise. */
export type RequireSource<From, Source, Then> =
  unknown extends Reads<From>
    ? Then
    : [Reads<From>] extends [Source]
      ? Then
      : Problem<'This navigator was made for another type than the one here: put it after the steps that lead to that type'>;

type ThroughTypedNav<From, Source, Focus> = RequireSource<From, Source, MovedToFocus<From, Focus>>;

/** Where a RegExp step leads: to the matched parts of a string. */
export type RegExpMatches<From> = From extends Place
  ? unknown extends From['read']
    ? Below<From, string, string, true>
    : [NonNullable<From['read']>] extends [never]
      ? never
      : NonNullable<From['read']> extends string
        ? TextIn<From>
        : Problem<'A regular expression needs a string: go to one first, or filter other values out'>
  : From;

type NotAStepMessage =
  'This is not a step: use a key, predicate, Set, RegExp, navigator, or array of those';

type DataFirstMessage =
  'This is not a step. If it is the data, pass the path first and the data last';

type WrongStepMessage<Step> = Step extends null | undefined
  ? NullKeyMessage
  : Step extends object
    ? DataFirstMessage
    : NotAStepMessage;

/**
 * Where one step leads. A `Problem` in the result was caused by this step itself. One that was
 * caused by a step nested inside it has already become `Failed`.
 */
export type ApplyStep<From, Step> = [Step] extends [string | number]
  ? AtKey<From, Step>
  : Step extends Nav
    ? Rules<From, Step['~arg']>[Step['~name'] & keyof Rules<unknown, unknown>]
    : Step extends (...args: never) => unknown
      ? Filtered<From, Step>
      : Step extends readonly unknown[]
        ? Walk<From, Step>
        : Step extends ReadonlySet<infer Member>
          ? EqualTo<From, Member>
          : Step extends RegExp
            ? RegExpMatches<From>
            : Step extends typeof NONE
              ? Problem<NotAStepMessage>
              : Step extends PropertyKey
                ? AtKey<From, Step>
                : Problem<WrongStepMessage<Step>>;

/**
 * Finishes a step. If its result has a fault, the places are dropped and only the fault is kept, as
 * `Failed`, so that later steps do not report it again.
 */
export type PropagateFaults<To> = [To] extends [Place]
  ? To
  : [Extract<To, Fault>] extends [never]
    ? To
    : AsFailed<Extract<To, Fault>>;

type AsFailed<Found> = Found extends Problem<infer Message> ? Failed<Message> : Found;

export type UnknownLengthMessage =
  'The number of steps is not known: add `as const`, or wrap them in unchecked(...)';

/** For an array of unknown length. If its elements are not steps, it is probably the data. */
type ArrayOfStepsMessage<Element> = [Element] extends [AnyPath]
  ? UnknownLengthMessage
  : [Element] extends [object]
    ? DataFirstMessage
    : UnknownLengthMessage;

/** Where a path leads. `Steps` is a single step or an array of steps. */
export type Walk<From, Steps> = [From] extends [Fault]
  ? From
  : Steps extends readonly [infer Step, ...infer Rest]
    ? Walk<PropagateFaults<ApplyStep<From, Step>>, Rest>
    : Steps extends readonly []
      ? From
      : Steps extends readonly unknown[]
        ? unknown extends Reads<From>
          ? AtKey<From, string>
          : Failed<ArrayOfStepsMessage<Steps[number]>>
        : PropagateFaults<ApplyStep<From, Steps>>;

/** Checks a path that is used as a condition. Returns its faults, or else `From` unchanged. */
type CheckedCondition<From, Steps> = Unless<Walk<From, Steps>, From>;

/** Unwraps a path of one step: `[[step]]` becomes `step`. */
export type OnlyStep<Steps> = Steps extends readonly [infer Step] ? OnlyStep<Step> : Steps;

/** A step that filters without moving, so a value that passes it has a narrower type. */
export type NarrowingStep =
  | ((...args: never) => unknown)
  | ReadonlySet<unknown>
  | Nav<'pred' | 'predEq' | 'matching' | 'fields' | 'DEFINED'>;

interface LazyPassing<in out From, in out Steps> extends Lazy {
  result: Opaque<NarrowedByCondition<From, Steps>>;
}

/** The places of `From` where the condition `Steps` holds, as in `find` or `selected`. */
export type Passing<From, Steps> = LazyPassing<From, Steps>[OnceKnown<From, Steps>];

type IsNarrowing<Step> =
  Step extends Nav<infer Name>
    ? Nav<Name> extends NarrowingStep
      ? true
      : false
    : Step extends NarrowingStep
      ? true
      : false;

/**
 * The filters at the start of a condition test the current value, so they narrow it. The steps
 * after them move elsewhere, so they are only checked for faults.
 */
type NarrowedByCondition<From, Steps> =
  IsNarrowing<OnlyStep<Steps>> extends true
    ? Walk<From, Steps>
    : Steps extends readonly [infer First, ...infer Rest extends [unknown, ...unknown[]]]
      ? IsNarrowing<First> extends true
        ? NarrowedByCondition<Walk<From, [First]>, Rest>
        : CheckedCondition<From, Steps>
      : CheckedCondition<From, Steps>;
