// What a walker may meet, for a pattern after it to choose from.
//
//   [PREWALK, matching({ type: 'link' }), 'url'], on a syntax tree
//   1. PREWALK reads `unknown`, and notes the tree's type in a `Beneath`.
//   2. `matching` narrows the tree's `Descendants`, and finds the link node with its `url`.

import type { Leaf } from './keys.js';

/** Beside `AsRead`: the type that a walker started from. @internal */
export interface Beneath<Start> {
  readonly '~beneath': Start;
}

type KnownObjects<Value> = unknown extends Value ? never : Extract<Value, object>;

type ChildObjects<Data> = Data extends Leaf
  ? never
  : Data extends
        readonly (infer Item)[] | ReadonlyMap<unknown, infer Item> | ReadonlySet<infer Item>
    ? KnownObjects<Item>
    : { [Key in keyof Data]-?: KnownObjects<Data[Key]> }[keyof Data];

/** The types of the objects in `Data`, down to eight levels, by when a recursive type has shown them all. */
export type Descendants<Data, Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : KnownObjects<Data> | Descendants<ChildObjects<KnownObjects<Data>>, [...Depth, 0]>;
