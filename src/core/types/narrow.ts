// How predicates narrow the current value, and how callbacks in a path are typed and checked.
//
// A filter narrows only what a place reads. What may be written stays the declared type.
//
//   Filtered<Root<string | number>, (value: unknown) => value is number>
//   1. `Calling` finds that the function accepts a `string | number`.
//   2. `GuardOf` returns [number], and `Narrowed` keeps that member of the type that is read.
//   = Place<number, string | number, false, []>: a string may still be written.

import type { IsGuess, IsPending } from './guess.js';
import type { Nav } from './nav.js';
import type { Fault, Place, Problem, WithRead, Reads } from './place.js';

/**
 * The type to narrow to. `Array.isArray` is declared as a guard for `any[]`, which would make the
 * elements `any` and would not match readonly arrays. We use `readonly unknown[]` instead.
 */
type GuardedType<Type> = [Type] extends [(infer Element)[]]
  ? unknown extends Element
    ? readonly unknown[]
    : Type
  : Type;

type NarrowMember<Member, Type> = Member extends Type ? Member : Type extends Member ? Type : never;

/**
 * Narrows `Read` to `Type`, much as an `if` with a type guard does. If no member of the union is
 * related to `Type`, an object may still be both, so the result is their intersection.
 */
type NarrowType<Read, Type, Related = NarrowMember<Read, Type>> = unknown extends Read
  ? Type
  : [Related] extends [never]
    ? [Type] extends [readonly unknown[]]
      ? never
      : Extract<Read, object> & Extract<Type, object>
    : Related;

/** The places that pass a guard for `Type`. */
export type Narrowed<From, Type> = From extends Place
  ? WithRead<From, NarrowType<From['read'], GuardedType<Type>>>
  : From;

/** The places that fail a guard for `Type`. */
export type Excluding<From, Type> = From extends Place
  ? WithRead<From, Exclude<From['read'], GuardedType<Type>>>
  : From;

type Overlapping<Member, Type> = Member extends Type
  ? Member
  : Type extends Member
    ? Member
    : never;

type Comparable<From, Type> = From extends Place
  ? WithRead<From, Overlapping<From['read'], Type>>
  : From;

/** The places whose value may equal a `Type`. */
export type EqualTo<From, Type> = [Reads<Comparable<From, Type>>] extends [never]
  ? [Reads<From>] extends [never]
    ? From
    : Problem<'The value here never has the type that it is compared with: compare with a value of its own type'>
  : Comparable<From, Type>;

/**
 * Marks a callback whose parameter types could not be worked out.
 *
 * After a wrong guess or a fault, a callback's parameters are given `any`, to avoid a second error.
 * But if the path then turns out to be valid, that `any` would stay and hide mistakes. A callback
 * takes its `this` type from the expected type, just like its parameters. So we pass this marker as
 * `this`, and `Calling` rejects any function that has it.
 */
interface NotYetInferred {
  readonly '~uninferred': true;
}

/**
 * The expected type of a callback that is called with `Args` at the places `From`.
 *
 * If the places are a guess, `Args` may be wrong, and a callback with correct annotations must not
 * be rejected. So any function is accepted for now, and `Calling` checks it later.
 * `CallableFunction` does that without adding a second call signature, which would keep TypeScript
 * from inferring the parameters of a callback without annotations.
 */
export type Callback<From, Args extends readonly unknown[], Result = unknown> = [
  Extract<From, Fault>,
] extends [never]
  ? | ((...args: Args) => Result)
    | (true extends IsPending<From> | IsGuess<From> ? CallableFunction : never)
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Calling` rejects it, by its `this`
    (this: NotYetInferred, ...args: any[]) => unknown;

type WrongParameterMessage =
  "This function does not accept the value here: annotate its parameters with that value's type, or use pathOf";

/**
 * `Then` if `Fn` can be called with `Args`, and a `Problem` otherwise. If the data is `unknown`,
 * any function is accepted.
 */
export type Calling<Fn, Args extends readonly unknown[], Then> =
  ThisParameterType<Fn> extends NotYetInferred
    ? Problem<"This function's parameters cannot be inferred after the steps before it: annotate them, or use pathOf">
    : Fn extends (...args: Args) => unknown
      ? Then
      : unknown[] extends Args[number][]
        ? Then
        : Fn extends (...args: never) => Nav
          ? UnlessAlwaysTrue<Problem<WrongParameterMessage>, Fn>
          : Problem<WrongParameterMessage>;

/** `[Type]` if the function is a type guard for `Type`, and `[]` otherwise. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard must narrow its parameter's type
export type GuardOf<Fn> = Fn extends (value: any) => value is infer Type ? [Type] : [];

type AsyncMessage =
  'A predicate cannot be async, as a promise always counts as true: await the answers first';

/**
 * A message as a missing property. TypeScript prints an argument's type before the required type, and
 * the overloads of `find` fill a screen. A missing property is named first.
 */
interface NotCalledMessage {
  (...args: never): unknown;
  'This function creates a step: call it, as in find(predicate) or must(key)': never;
}

/**
 * `From`, unless the function returns a promise or a navigator, which always count as true. A callback with a typo returns `any`, which also passes
 * the first test. The second test avoids a misleading error for that callback.
 */
type UnlessAlwaysTrue<From, Fn> = Fn extends (...args: never) => PromiseLike<unknown> | Nav
  ? Fn extends (...args: never) => 0
    ? From
    : Problem<Fn extends (...args: never) => Nav ? NotCalledMessage : AsyncMessage>
  : From;

/** The places that pass a predicate. */
export type Filtered<From, Fn> = Calling<
  Fn,
  [Reads<From>],
  GuardOf<Fn> extends [infer Type] ? Narrowed<From, Type> : UnlessAlwaysTrue<From, Fn>
>;

/** The return type of a function, with `any` replaced by `unknown`. */
export type ResultOf<Fn> = Fn extends (...args: never) => infer Result
  ? unknown extends Result
    ? unknown
    : Result
  : never;
