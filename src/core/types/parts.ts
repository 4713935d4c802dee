// An array that a step has made of values which are stored elsewhere, such as a range of a tuple. Its
// elements are still those places, and not any place of the array's element type.
//
//   ['pair', srange(0, 2), ALL], on { pair: [number, string] }
//   1. srange reads (number | string)[], and is marked with `Parts` that hold the tuple's two places.
//   2. ALL finds the mark, and gives those places back.
//   = Place<number, number, false, []> | Place<string, string, false, []>
//
// The trick: the mark is a further member of `removable`, which every step that stays keeps as it is.

import type { Below, Place } from './place.js';

/** `Layout` is an array or a tuple of places. @internal */
export interface Parts<Layout> {
  readonly '~parts': Layout;
}

export type HasParts<At extends Place> = [At['traits']] extends [boolean]
  ? false
  : [Extract<At['traits'], Parts<unknown>>] extends [never]
    ? false
    : true;

type WithCollectedOf<At extends Place, Inner> = Inner extends Place
  ? Below<At, Inner['read'], Inner['write'], Inner['traits']>
  : Inner;

/** The places at an index of an array that has parts. */
export type PartsAt<At extends Place, Index = number> =
  Extract<At['traits'], Parts<unknown>> extends Parts<infer Layout extends unknown[]>
    ? WithCollectedOf<At, Index extends keyof Layout ? Layout[Index] : Layout[number]>
    : never;

/** Whether `NONE` may be written at a place, without its marks. */
export type CanRemove<At extends Place> = Extract<At['traits'], boolean>;

/** The same places, from which nothing may be removed. */
export type Pinned<From> = From extends Place
  ? Below<From, From['read'], From['write'], false | Extract<From['traits'], Parts<unknown>>>
  : From;
