// What filters and other callbacks in a path do to the type at hand.
//
//   Filtered<Root<string | number>, (value: unknown) => value is number>
//   1. `Calling` finds that the function accepts a `string | number`.
//   2. `GuardOf` gives [number], and `Narrowed` keeps that member of what is read.
//   = Place<number, string | number, false, []>: a string may still be written.

import type { IsGuess, IsPending } from './guess.js';
import type { Fault, Place, Problem, Reading, Reads } from './place.js';

/** `Array.isArray` guards `any[]`, which would both spread `any` and miss readonly arrays. */
type GuardedType<Type> = [Type] extends [(infer Element)[]]
  ? unknown extends Element
    ? readonly unknown[]
    : Type
  : Type;

type NarrowMember<Member, Type> = Member extends Type ? Member : Type extends Member ? Type : never;

type NarrowType<Read, Type> = unknown extends Read
  ? Type
  : [NarrowMember<Read, Type>] extends [never]
    ? [Type] extends [readonly unknown[]]
      ? never
      : Extract<Read, object> & Extract<Type, object>
    : NarrowMember<Read, Type>;

/** The places that pass a guard for `Type`. */
export type Narrowed<From, Type> = From extends Place
  ? Reading<From, NarrowType<From['read'], GuardedType<Type>>>
  : From;

/** The places that fail a guard for `Type`. */
export type Excluding<From, Type> = From extends Place
  ? Reading<From, Exclude<From['read'], GuardedType<Type>>>
  : From;

type Overlapping<Member, Type> = Member extends Type
  ? Member
  : Type extends Member
    ? Member
    : never;

type Comparable<From, Type> = From extends Place
  ? Reading<From, Overlapping<From['read'], Type>>
  : From;

/** The places whose value may equal a `Type`. */
export type EqualTo<From, Type> = [Reads<Comparable<From, Type>>] extends [never]
  ? [Reads<From>] extends [never]
    ? From
    : Problem<'The value here never has the type that it is compared with: compare with a value of its own type'>
  : Comparable<From, Type>;

/**
 * The trick: a lambda takes on the `this` type of its context. Where a lambda's parameter could not
 * be worked out and was given `any`, this type marks it, so that it cannot pass unnoticed.
 */
interface NotYetInferred {
  readonly '~uninferred': true;
}

/**
 * The context for a callback that is given `Args` at `From`. If that is a guess, any other function
 * is let through too, for `Calling` to check later. `CallableFunction` does so without being a
 * context.
 */
export type Callback<From, Args extends readonly unknown[], Result = unknown> = [
  Extract<From, Fault>,
] extends [never]
  ? | ((...args: Args) => Result)
    | (true extends IsPending<From> | IsGuess<From> ? CallableFunction : never)
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- marked, and refused by `Calling`
    (this: NotYetInferred, ...args: any[]) => unknown;

/** `Then`, if the function can be called with `Args`. On `unknown` data any function can. */
export type Calling<Fn, Args extends readonly unknown[], Then> =
  ThisParameterType<Fn> extends NotYetInferred
    ? Problem<"This function's parameters cannot be inferred after the steps before it: annotate them, or use pathOf">
    : Fn extends (...args: Args) => unknown
      ? Then
      : unknown[] extends Args[number][]
        ? Then
        : Problem<"This function does not accept the value here: annotate its parameters with that value's type, or use pathOf">;

/** The type that a function guards, in a tuple; `[]` if it is no guard. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard must narrow its parameter's type
export type GuardOf<Fn> = Fn extends (value: any) => value is infer Type ? [Type] : [];

type AsyncMessage =
  'A predicate cannot be async, as a promise always counts as true: await the answers first';

/** A function that gives `any`, as one with a typo does, passes both tests. */
type IsAsyncPredicate<Fn> = Fn extends (...args: never) => PromiseLike<unknown>
  ? Fn extends (...args: never) => 0
    ? false
    : true
  : false;

/** The places that pass a predicate. */
export type Filtered<From, Fn> = Calling<
  Fn,
  [Reads<From>],
  GuardOf<Fn> extends [infer Type]
    ? Narrowed<From, Type>
    : IsAsyncPredicate<Fn> extends true
      ? Problem<AsyncMessage>
      : From
>;

/** What a function returns, with `any` made `unknown`. */
export type ResultOf<Fn> = Fn extends (...args: never) => infer Result
  ? unknown extends Result
    ? unknown
    : Result
  : never;
