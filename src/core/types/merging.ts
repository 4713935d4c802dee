// What `assign`, `mergeWith` and `mergeDeep` share. They take a value that may be missing, and say so
// themselves in place of their fields; their result is then present, so the outer call adds no error.
//
//   IfEditable<{ n: number } | undefined, { n?: number }>
//   1. `Obstacle` finds the member `undefined`.
//   = MayBeMissing, a sentence, which is demanded in place of the fields.

import type { BuiltIn, IsBuiltIn } from './keys.js';
import type { Kept } from './place.js';

type MayBeMissing =
  'The value here may be missing: skip it with must(key) or DEFINED, or supply it with nilToVal';

export type Obstacle<Data> = Data extends null | undefined
  ? MayBeMissing
  : IsBuiltIn<Data> extends true
    ? BuiltIn
    : never;

/** `Given`, or a sentence. The indexing lets a call through while `Data` is a type parameter. */
export type IfEditable<Data, Given> = ([Obstacle<Data>] extends [never]
  ? { is: Given }
  : { is: Obstacle<Data> })['is'];

/** An {@link Updater} whose result is never missing. @internal */
export type Merger<Data> = (state: Data) => NonNullable<Kept<Data>>;
