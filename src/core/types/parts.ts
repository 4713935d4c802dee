// Remembers where the elements of a temporary array came from.
//
// Some steps build an array from values that are stored elsewhere. For example, `srange` on the
// tuple `[number, string]` reads a `(number | string)[]`. Going by that type alone, a later step
// could write a string where the tuple needs a number, or remove an element.
//
// So the array's place also records the original places of its elements, in a `Parts`. That is
// stored as an extra union member of the place's `traits`, beside the boolean that says whether
// NONE is allowed. The two facts are unrelated. They share a field because every step that does not
// move, such as a filter, already copies `traits` unchanged. Read the boolean with `CanRemove`, and
// the layout with `HasParts` and `PartsAt`.
//
//   ['pair', srange(0, 2), ALL], on { pair: [number, string] }
//   1. srange reads (number | string)[], and adds `Parts` with the tuple's two places to `traits`.
//   2. ALL finds the `Parts`, and returns those places.
//   = Place<number, number, false, []> | Place<string, string, false, []>

import type { Below, Place } from './place.js';

/**
 * The places of a temporary array's elements. `Layout` is an array or tuple of places.
 *
 * @internal
 */
export interface Parts<Layout> {
  readonly '~parts': Layout;
}

/** Whether the `traits` of a place include a `Parts`. */
export type HasParts<At extends Place> = [At['traits']] extends [boolean]
  ? false
  : [Extract<At['traits'], Parts<unknown>>] extends [never]
    ? false
    : true;

/** The places `Inner`, with the values that have been collected on the way to `At`. */
type WithCollectedOf<At extends Place, Inner> = Inner extends Place
  ? Below<At, Inner['read'], Inner['write'], Inner['traits']>
  : Inner;

/** The original places of the element at `Index`, or of all elements if no index is given. */
export type PartsAt<At extends Place, Index = number> =
  Extract<At['traits'], Parts<unknown>> extends Parts<infer Layout extends unknown[]>
    ? WithCollectedOf<At, Index extends keyof Layout ? Layout[Index] : Layout[number]>
    : never;

/** Whether `NONE` may be written at a place: its `traits` without any `Parts`. */
export type CanRemove<At extends Place> = Extract<At['traits'], boolean>;

/** The same places, but `NONE` may not be written. Any `Parts` are kept. */
export type NonRemovable<From> = From extends Place
  ? Below<From, From['read'], From['write'], false | Extract<From['traits'], Parts<unknown>>>
  : From;
