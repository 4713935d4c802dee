// Start here. This file defines `Place`, which every other file in this folder works on.
// docs/internals/types.md has an overview and a glossary.
//
// A place describes one location that a path can reach in the data. Following a path means turning
// a union of places into the next union of places, one step at a time. It is a union because the
// data may be one, and because a path can branch.
//
// By convention, a type parameter called `At` is a single place, and one called `From` is such a
// union. `From` can have members that are not places: a `Fault`, or a marker such as `Guess` or
// `InvalidWrite`. That is why most types here read `From extends Place ? ... : From`. They change
// each place, and pass the other members on.
//
//   Root<{ note?: string }> is Place<{ note?: string }, { note?: string }, true, []>
//   1. The whole state is read there, and another whole state may be written.
//   2. NONE may be written too: it empties the root, and `{}` is a valid state.
//   3. Nothing has been collected yet.

import type { Empty, Primitive } from './nav.js';

/** One location that a path can reach. @internal */
export interface Place<Read = unknown, Write = unknown, Traits = unknown, Collected = unknown[]> {
  /** The type of the value here. Filters narrow it. */
  readonly read: Read;
  /**
   * The type that may be stored here, which filters do not narrow. If nothing may be stored, it is
   * a `Problem` that says why. See also `AsRead`.
   */
  readonly write: Write;
  /**
   * A union that holds two unrelated facts:
   *
   * - `true` or `false`: whether `NONE` may be written here, to remove the value.
   * - Sometimes also a `Parts`: the layout of an array that a step has built, such as a range of a
   *   tuple. parts.ts explains why it is stored here.
   *
   * So this is not always a boolean. To get only the boolean, use `CanRemove`.
   */
  readonly traits: Traits;
  /** A tuple of the values that steps such as `VAL` and `collect` have collected so far. */
  readonly collected: Collected;
}

/**
 * A type error in the current step. `Message` is a string literal type that states the cause and a
 * fix. A `Problem` is returned in place of the next places, or stored as the `write` of a place
 * that can be read but not written.
 *
 * @internal
 */
export interface Problem<Message> {
  readonly '~problem': Message;
}

/**
 * A `Problem` that came from an earlier or a nested step. The two are kept apart so that each
 * mistake is reported once, on the step that caused it.
 *
 * @internal
 */
export interface Failed<Message> {
  readonly '~failed': Message;
}

/**
 * The message of a fault.
 *
 * TypeScript has no custom errors. To show a message, we make it the required type of the wrong
 * argument. The argument is not that string, so the compiler prints "... is not assignable to type
 * '<message>'".
 */
export type MessageOf<Found> = Found extends Problem<infer Message> | Failed<infer Message>
  ? Message
  : never;

/** An error in a path, whichever step caused it. */
export type Fault = Problem<unknown> | Failed<unknown>;

/** The faults in a union of places. The first test is a shortcut, as there are usually none. */
export type FaultsIn<From> = [From] extends [Place] ? never : Extract<From, Fault>;

/**
 * A special value for a place's `write`, which means "write the same type as is read". It is used
 * where the declared type is not known, such as after `walker`. It has the form of a `Problem` but
 * is not an error, so test for it before testing for `Problem`.
 */
export type AsRead = Problem<'as read'>;

/** Whether an empty collection or object is a valid `Data`. It is `never` for a primitive. */
type CanBeEmpty<Data> = Data extends readonly unknown[]
  ? [] extends Data
    ? true
    : false
  : Data extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? true
    : Data extends Primitive
      ? never
      : Data extends object
        ? Empty extends Data
          ? true
          : false
        : never;

/**
 * Whether `NONE` may be written at the root. That empties an object or a collection, and turns any
 * other value into `undefined`, so the result must still be a valid `Data`.
 */
type CanBeCleared<Data> = Data extends Primitive
  ? false
  : Data extends object
    ? CanBeEmpty<Data>
    : undefined extends Data
      ? true
      : false;

/** Whether at least one member of the union `Data` can be empty. */
export type MayBeEmpty<Data> = true extends CanBeEmpty<Data> ? true : false;

/**
 * Removes a `NoInfer<...>` wrapper from `Data`.
 *
 * Some stores pass their state type wrapped in `NoInfer`. Conditional types do not distribute over
 * a union inside that wrapper, so a write that is wrong for one member would be accepted. TypeScript
 * drops the wrapper when `infer` appears inside a union, so we write
 * `infer Known | Problem<never>`. The second member never matches.
 */
type WithoutNoInfer<Data> = Data extends infer Known | Problem<never> ? Known : never;

/**
 * The place where a path starts. `Data` goes through `infer` so that TypeScript infers it from the
 * data argument only, and never from the path.
 */
export type Root<Data> = [WithoutNoInfer<Data>] extends [infer Known]
  ? unknown extends Known
    ? Place<unknown, unknown, true, []>
    : UnaliasedPlace<Known, Known, false extends CanBeCleared<Known> ? false : true, []>
  : never;

/**
 * The type that is read at the places `From`. After a fault it is `any`. The call is already an
 * error by then, and `any` keeps later callbacks from reporting errors of their own.
 *
 * @internal
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Reads<From> = From extends Place ? From['read'] : From extends Fault ? any : never;

/**
 * Builds a `Place` that does not remember how it was built.
 *
 * TypeScript stores the arguments of a type alias with the result, and goes through them again
 * whenever it instantiates that result. Each place is built from the one before, so this would make
 * every step of a path more expensive. `[Type][0]` is the same type without that record. `Below`
 * and `UnknownChild` are written this way for the same reason.
 */
type UnaliasedPlace<Read, Write, Traits, Collected> = [Place<Read, Write, Traits, Collected>][0];

/** A place one level below `Parent`. It keeps the values that `Parent` has collected. */
export type Below<Parent extends Place, Read, Write, Traits> = [
  Place<Read, Write, Traits, Parent['collected']>,
][0];

/**
 * The place `At`, narrowed so that it reads `Read`. If `Read` is `never`, the place is dropped.
 *
 * There is one exception. If an optional array is missing, nothing is read there, but a write can
 * create the array. That place already reads `never`, and is kept so that the write is checked (see
 * `Contents` in keys.ts).
 */
export type WithRead<At extends Place, Read> = [Read] extends [never]
  ? Extract<At, { read: never }>
  : Place<Read, At['write'], At['traits'], At['collected']>;

/** The place below an `unknown` value. Anything may be written there, including `NONE`. */
export type UnknownChild<Parent extends Place> = [Below<Parent, unknown, unknown, true>][0];

/** The same places with no collected values, for a nested path that collects its own. */
export type WithoutCollected<From> = From extends Place
  ? Place<From['read'], From['write'], From['traits'], []>
  : From;

/** The same places with one more value collected. */
export type AddCollected<From, Value> = From extends Place
  ? Place<From['read'], From['write'], From['traits'], [...From['collected'], Value]>
  : From;

/** Whether a value may be stored at a place. */
export type Fits<At extends Place, Value> = [At['write']] extends [AsRead]
  ? [Value] extends [At['read']]
    ? true
    : false
  : [At['write']] extends [Problem<unknown>]
    ? false
    : [Value] extends [At['write']]
      ? true
      : false;

/**
 * A `Problem` with this message. If `At` already has a write problem, that one is returned, because
 * the user has to fix it first.
 */
export type WriteProblem<At extends Place, Message> = [At['write']] extends [AsRead]
  ? Problem<Message>
  : [At['write']] extends [Problem<unknown>]
    ? At['write']
    : Problem<Message>;

/**
 * The `write` of a child of `At`. Writing a child also rewrites its parent, so if the parent cannot
 * be written, the child gets the parent's `Problem`. Otherwise it gets `Write`.
 */
export type ChildWrite<At extends Place, Write> = [At['write']] extends [Problem<unknown>]
  ? [At['write']] extends [AsRead]
    ? Write
    : At['write']
  : Write;

/** Returns the faults of a nested path, whose result is `Nested`. If there are none, returns `Then`. */
export type Unless<Nested, Then> = [Extract<Nested, Fault>] extends [never]
  ? Then
  : Extract<Nested, Fault>;

/**
 * A marker in a union of places. It means that an earlier step, such as `compact`, would write
 * something invalid whatever the rest of the path does. Later steps pass it on. The path can still
 * be read, and an operation that writes reports `Reason`.
 *
 * @internal
 */
export interface InvalidWrite<Reason> {
  readonly '~invalidWrite': Reason;
}

/**
 * `Type` itself, but not evaluated until its type parameters are known.
 *
 * While TypeScript infers the type arguments of a call, it looks inside parameter and return types
 * for more candidates. That can infer the state from the wrong position, and takes very long in a
 * recursive type. It cannot look through `infer Known`, so it does neither.
 *
 * @internal
 */
export type Deferred<Type> = [Type] extends [infer Known] ? Known : never;

/**
 * `Type` itself, but TypeScript does not infer from this position. Unlike with `Deferred`, a type
 * parameter `T` is assignable to and from `Uninferred<T>`, which generic callers need.
 *
 * @internal
 */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * The base of an interface that hides an expensive type from the editor.
 *
 * To complete a string argument, TypeScript compares the function's parameter types with themselves
 * while they are still generic. If one of them follows a path, that comparison explores the rule of
 * every navigator, and takes about ten seconds.
 *
 * So the expensive type becomes the `result` of an interface that extends this one, and is used as
 * `LazyThing<A, B>[OnceKnown<A, B>]`. While `A` or `B` is generic, the key could be any key of
 * `Lazy`. The two dummy members make the union of all members `unknown`, and their intersection
 * `never`, so TypeScript has nothing to explore. Once both types are known, the key is `'result'`.
 */
export interface Lazy {
  dummyForReads: unknown;
  dummyForWrites: never;
  result: unknown;
}

/** `'result'` once both types are known, and unresolved until then. See `Lazy`. */
export type OnceKnown<First, Second> = [First] extends [unknown]
  ? [Second] extends [unknown]
    ? 'result'
    : keyof Lazy
  : keyof Lazy;

interface LazyValue<in out Type> extends Lazy {
  result: Type;
}

/**
 * `Places` itself, but TypeScript does not look inside while it is unresolved.
 *
 * On a state such as `{ doc: T }`, a path can be followed only as far as `T`. Each later step wraps
 * the result in another unresolved conditional type. To compare an argument with that, TypeScript
 * tries every branch of every step, which multiplies: two steps below `T` took 950,000 types. Behind
 * `Lazy`, the comparison fails at once, and the overloads of generic.ts take over.
 */
export type Opaque<Places> = LazyValue<Places>[OnceKnown<Places, 0>];

/**
 * Add this to the union of a parameter type to infer `Given` from the argument. TypeScript infers
 * to the branches of a conditional type, but no real argument passes the condition, so this member
 * becomes `never` and accepts nothing.
 */
export type CaptureArgument<Given> = Given extends Problem<never> ? Given : never;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/**
 * Turns an intersection into one object type. An intersection can count as assignable when only one
 * of its parts is, which would hide a mismatch in another part.
 */
export type Simplify<Intersection> = { [Key in keyof Intersection]: Intersection[Key] };

/** The return type of `Fn`, or `unknown` if it is not a function. */
export type Returned<Fn> = Fn extends (...args: never) => infer Result ? Result : unknown;
