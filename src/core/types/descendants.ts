// Gives `matching` a useful type after a recursive navigator.
//
// `PREWALK`, `POSTWALK` and `walker` can reach any value, so they read `unknown`. Narrowing
// `unknown` by a pattern would leave only the keys in the pattern. So these navigators record the
// type that they started from, and `matching` picks from the object types inside it.
//
//   [PREWALK, matching({ type: 'link' }), 'url'], on a syntax tree
//   1. PREWALK reads `unknown`, and records the tree's type in a `Beneath`.
//   2. `matching` narrows the tree's `Descendants`, and finds the link node with its `url`.

import type { Leaf } from './keys.js';

/**
 * The type that a recursive navigator started from. It is stored in the place's `write`, in an
 * intersection with `AsRead`.
 *
 * @internal
 */
export interface Beneath<Start> {
  readonly '~beneath': Start;
}

/** The object types in `Value`. `unknown` and `any` are dropped, as they would absorb the union. */
type KnownObjects<Value> = unknown extends Value ? never : Extract<Value, object>;

type ChildObjects<Data> = Data extends Leaf
  ? never
  : Data extends
        readonly (infer Item)[] | ReadonlyMap<unknown, infer Item> | ReadonlySet<infer Item>
    ? KnownObjects<Item>
    : { [Key in keyof Data]-?: KnownObjects<Data[Key]> }[keyof Data];

/**
 * The union of all object types in `Data`, including `Data` itself. The search stops after eight
 * levels, because a recursive type has no end. By then it has usually shown all of its members.
 */
export type Descendants<Data, Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : KnownObjects<Data> | Descendants<ChildObjects<KnownObjects<Data>>, [...Depth, 0]>;
