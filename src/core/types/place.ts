// The checker follows a path by keeping a union of the places where it may be. By convention such a
// union is called `From`. It may also hold a fault, or a mark that it is only a guess.
//
//   Root<{ note?: string }> is Place<{ note?: string }, { note?: string }, true, []>
//   1. The whole state is read there, and another whole state may be written.
//   2. NONE may be written too: it empties the root, and `{}` is a valid state.
//   3. Nothing has been collected yet.

import type { Empty } from './nav.js';

/** One place that a path may reach. @internal */
export interface Place<Read = unknown, Write = unknown, Traits = unknown, Collected = unknown[]> {
  readonly read: Read;
  /** The declared type, which a predicate does not narrow; or the `Problem` with writing here. */
  readonly write: Write;
  readonly traits: Traits;
  readonly collected: Collected;
}

/** Something wrong, and a sentence that gives the cause and a fix. @internal */
export interface Problem<Message> {
  readonly '~problem': Message;
}

/** A `Problem` with an earlier or nested step. @internal */
export interface Failed<Message> {
  readonly '~failed': Message;
}

/** What to demand so that the checker prints the sentence: no value that is passed has this type. */
export type MessageOf<Found> = Found extends Problem<infer Message> | Failed<infer Message>
  ? Message
  : never;

export type Fault = Problem<unknown> | Failed<unknown>;

/** As a place's `write`: whatever was read, for places that are not known more closely. */
export type AsRead = Problem<'as read'>;

type CanBeEmpty<Data> = Data extends readonly unknown[]
  ? [] extends Data
    ? true
    : false
  : Data extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? true
    : Data extends object
      ? Empty extends Data
        ? true
        : false
      : never;

/** Whether `NONE` at the root, which empties it, leaves a value of its type. */
type CanBeCleared<Data> = Data extends object
  ? CanBeEmpty<Data>
  : undefined extends Data
    ? true
    : false;

export type MayBeEmpty<Data> = true extends CanBeEmpty<Data> ? true : false;

/** Inferring to a member of a union takes off a store's `NoInfer`, behind which a type cannot be told apart. */
type WithoutNoInfer<Data> = Data extends infer Known | Problem<never> ? Known : never;

/** Where a path starts. The `infer` keeps `Data` from being inferred from the path. */
export type Root<Data> = [WithoutNoInfer<Data>] extends [infer Known]
  ? unknown extends Known
    ? Place<unknown, unknown, true, []>
    : UnaliasedPlace<Known, Known, false extends CanBeCleared<Known> ? false : true, []>
  : never;

/**
 * The type of the value at hand. After a fault it is `any`, so that only the wrong step is
 * underlined; the call is an error by then.
 *
 * @internal
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Reads<From> = From extends Place ? From['read'] : From extends Fault ? any : never;

/**
 * A `Place`. The indexing keeps the checker from remembering how it was made, which would double
 * the work with every step.
 */
type UnaliasedPlace<Read, Write, Traits, Collected> = [Place<Read, Write, Traits, Collected>][0];

/** A place one level below `Parent`. */
export type Below<Parent extends Place, Read, Write, Traits> = [
  Place<Read, Write, Traits, Parent['collected']>,
][0];

/** The same place with another type read there; nowhere, if that leaves nothing of what it read. */
export type Reading<At extends Place, Read> = [Read] extends [never]
  ? Extract<At, { read: never }>
  : Place<Read, At['write'], At['traits'], At['collected']>;

/** Below an `unknown` value anything goes. */
export type Unknown<Parent extends Place> = [Below<Parent, unknown, unknown, true>][0];

/** The same places with nothing collected, for a path that runs on its own. */
export type Fresh<From> = From extends Place
  ? Place<From['read'], From['write'], From['traits'], []>
  : From;

/** The same places with one more value collected. */
export type Collecting<From, Value> = From extends Place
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

/** The place's own problem with writing, or else the given one. */
export type Blocked<At extends Place, Message> = [At['write']] extends [AsRead]
  ? Problem<Message>
  : [At['write']] extends [Problem<unknown>]
    ? At['write']
    : Problem<Message>;

/** `Write`, unless the place that holds it cannot be written. */
export type Inherited<At extends Place, Write> = [At['write']] extends [Problem<unknown>]
  ? [At['write']] extends [AsRead]
    ? Write
    : At['write']
  : Write;

/** `Then`, unless following a nested path found a fault. */
export type Unless<Nested, Then> = [Extract<Nested, Fault>] extends [never]
  ? Then
  : Extract<Nested, Fault>;

/**
 * A mark that stays with a path: a step on it stores something wrong, whatever comes after.
 * @internal
 */
export interface InvalidWrite<Reason> {
  readonly '~invalidWrite': Reason;
}

/**
 * `Type` itself. While that is still generic, the checker neither infers from it nor explores its
 * branches, which for a recursive type would take very long.
 *
 * @internal
 */
export type Deferred<Type> = [Type] extends [infer Known] ? Known : never;

/** Like `Deferred`, but a type parameter stays assignable to and from it. @internal */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * For a whole walk, as `LazyWalk<A, B>[OnceKnown<A, B>]`. To complete a string, TypeScript compares the
 * generic parameter types with themselves, and through every navigator's rule that takes it ten
 * seconds. Here it finds only `unknown` to read and `never` to write, and stops.
 */
export interface Lazy {
  read: unknown;
  write: never;
  result: unknown;
}

/** Always `'result'`, but not before both types are known. */
export type OnceKnown<First, Second> = [First, Second] extends [First, Second]
  ? 'result'
  : keyof Lazy;

/** Matches nothing. In a union, it lets `Given` be inferred from the argument. */
export type Inferring<Given> = Given extends Problem<never> ? Given : never;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** One object for an intersection, which would be assignable as soon as one of its parts is. */
export type Simplify<Intersection> = { [Key in keyof Intersection]: Intersection[Key] };

export type Returned<Fn> = Fn extends (...args: never) => infer Result ? Result : unknown;
