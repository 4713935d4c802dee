// Follows a path whose steps are all known, one step at a time.
//
//   Walk<Root<{ ids: number[] }>, ['ids', typeof ALL]>
//   1. `ApplyStep` sees a key, and `AtKey` leads to Place<number[], number[], false, []>.
//   2. It sees a navigator, and looks its name up in `Rules`. The entry for 'ALL' is `Items`.
//   = Place<number, number, true, []>

import type { NONE } from '../none.js';
import type { TextIn } from './items.js';
import type { AtKey } from './keys.js';
import type { EqualTo, Filtered } from './narrow.js';
import type { Nav } from './nav.js';
import type {
  Below,
  Failed,
  Fault,
  Lazy,
  OnceKnown,
  Place,
  Problem,
  Reads,
  Unless,
} from './place.js';

/**
 * Where each navigator leads from the places `From`, by the name in its type. Each navigator's file
 * adds its own entry, and an entry is only evaluated when its navigator is used.
 */
export interface Rules<From, Arg> {
  /** A path whose source and focus are declared. */
  typed: Arg extends [infer Source, infer Focus] ? ThroughTypedNav<From, Source, Focus> : never;
}

type MovedToFocus<From, Focus> = From extends Place ? Below<From, Focus, Focus, true> : From;

/** `Then`, if the value at hand is a `Source`. */
export type Requiring<From, Source, Then> =
  unknown extends Reads<From>
    ? Then
    : [Reads<From>] extends [Source]
      ? Then
      : Problem<'This navigator was made for another type than the one here: put it after the steps that lead to that type'>;

type ThroughTypedNav<From, Source, Focus> = Requiring<From, Source, MovedToFocus<From, Focus>>;

export type Matched<From> = From extends Place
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

/** One step. A `Problem` in the result is this step's own; one from a nested step is `Failed`. */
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
            ? Matched<From>
            : Step extends typeof NONE
              ? Problem<NotAStepMessage>
              : Step extends PropertyKey
                ? AtKey<From, Step>
                : Problem<NotAStepMessage>;

/** After a fault, nothing else is kept. */
export type Settled<To> = [Extract<To, Fault>] extends [never] ? To : AsFailed<Extract<To, Fault>>;

type AsFailed<Found> = Found extends Problem<infer Message> ? Failed<Message> : Found;

export type UnknownLengthMessage =
  'The number of steps is not known: add `as const`, or wrap them in unchecked(...)';

/** A whole path: one step, or an array of them. */
export type Walk<From, Steps> = [From] extends [Fault]
  ? From
  : Steps extends readonly [infer Step, ...infer Rest]
    ? Walk<Settled<ApplyStep<From, Step>>, Rest>
    : Steps extends readonly []
      ? From
      : Steps extends readonly unknown[]
        ? unknown extends Reads<From>
          ? AtKey<From, string>
          : Failed<UnknownLengthMessage>
        : Settled<ApplyStep<From, Steps>>;

/** `From` itself, once a path that only tests it has been checked. */
type CheckedCondition<From, Steps> = Unless<Walk<From, Steps>, From>;

/** The one step of a condition, however it is wrapped. */
export type OnlyStep<Steps> = Steps extends readonly [infer Step] ? OnlyStep<Step> : Steps;

/** The steps that only filter, so that passing them narrows the value at hand. */
export type NarrowingStep =
  | ((...args: never) => unknown)
  | ReadonlySet<unknown>
  | Nav<'pred' | 'predEq' | 'matching' | 'DEFINED'>;

interface LazyPassing<in out From, in out Steps> extends Lazy {
  result: NarrowedByCondition<From, Steps>;
}

/** The places where a condition holds. */
export type Passing<From, Steps> = LazyPassing<From, Steps>[OnceKnown<From, Steps>];

type IsNarrowing<Step> =
  Step extends Nav<infer Name>
    ? Nav<Name> extends NarrowingStep
      ? true
      : false
    : Step extends NarrowingStep
      ? true
      : false;

/** The tests that a condition starts with narrow the value at hand. */
type NarrowedByCondition<From, Steps> =
  IsNarrowing<OnlyStep<Steps>> extends true
    ? Walk<From, Steps>
    : Steps extends readonly [infer First, ...infer Rest extends [unknown, ...unknown[]]]
      ? IsNarrowing<First> extends true
        ? NarrowedByCondition<Walk<From, [First]>, Rest>
        : CheckedCondition<From, Steps>
      : CheckedCondition<From, Steps>;
