import { MAX_DEPTH } from '../compile/limits.js';
import { guarded } from '../compile/settings.js';
import { ownKeys } from '../core/copies.js';
import { withAllEntries, writeKeys } from '../core/entries.js';
import { fail, requireValue } from '../core/errors.js';
import { type Fields, is, isPlainData } from '../core/forms.js';
import { readKey, readPresent } from '../core/keys.js';
import { NONE } from '../core/none.js';
import type { Leaf } from '../core/types/keys.js';
import type { IfEditable, Merger } from '../core/types/merging.js';
import type { Empty } from '../core/types/nav.js';
import type { Sealed } from '../core/types/place.js';

type Whole = Leaf | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

type IsUnion<Type, All = Type> = Type extends unknown
  ? [All] extends [Type]
    ? false
    : true
  : never;

/**
 * What may be merged into a value. A part of an object will do only where the object is sure to be
 * there, and is of one sort: otherwise the result could be half an object.
 */
type PatchOf<Value, MayBeMissing, Present = Exclude<Value, null | undefined>> = [Present] extends [
  Whole,
]
  ? Value
  : [Present] extends [object]
    ? true extends IsUnion<Present>
      ? Value
      : true extends MayBeMissing | ([Value] extends [Present] ? false : true)
        ? Value | (Empty extends Present ? DeepChanges<Present> : never)
        : DeepChanges<Present>
    : Value;

type DeepChanges<Data> = {
  [Key in keyof Data]?:
    | undefined
    | (Empty extends Pick<Data, Key>
        ? PatchOf<Data[Key], true> | typeof NONE
        : PatchOf<Data[Key], false>);
};

function merged(value: unknown, patch: unknown, depth: number): unknown {
  if (patch === undefined) return value;
  if (is(value, patch) || !isPlainData(patch)) return patch;
  if (depth > MAX_DEPTH)
    fail(
      'TOO_DEEP',
      'mergeDeep',
      `a patch without cycles, at most ${MAX_DEPTH} levels deep`,
      patch,
      'Flatten it, or use setval',
    );
  const base = isPlainData(value) ? value : undefined;
  const edits = new Map<unknown, unknown>();
  const keys = ownKeys(patch);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as PropertyKey;
    const old = readKey(base, key);
    const fresh = merged(old, patch[key], depth + 1);
    if (fresh === NONE ? readPresent(base, key) !== NONE : !is(old, fresh)) edits.set(key, fresh);
  }
  return base ? writeKeys(base, edits, 'mergeDeep') : replacement(value, patch, edits);
}

/** The patch in place of what is no plain object, without its removals and `undefined`s. */
function replacement(value: unknown, patch: Fields, edits: Map<unknown, unknown>): unknown {
  if (ownKeys(patch).every((key) => edits.has(key) && is(edits.get(key), patch[key]))) return patch;
  // No parent is created for a removal.
  if (value == null && edits.size === 0) return value;
  return withAllEntries(patch, Array.from(edits), 'mergeDeep');
}

/**
 * Makes an updater that merges a patch in. Plain objects merge at every depth, and anything else,
 * an array too, replaces what is there. `NONE` removes a key, and `undefined` is skipped. Whatever
 * does not differ keeps its identity.
 *
 * @param patch - The new values, nested as the data is.
 * @returns An updater of the object.
 * @example
 * ```ts
 * const prefs = { editor: { tabs: 2, wrap: true }, recent: ['a'] };
 * pipe(prefs, mergeDeep({ editor: { tabs: 4 }, recent: [] })); // => { editor: { tabs: 4, wrap: true }, recent: [] }
 * ```
 * @see {@link assign}
 * @group Updater helpers
 */
export function mergeDeep<Data extends object | null | undefined>(
  patch: IfEditable<Data, PatchOf<Sealed<Data>, false>>,
): Merger<Data>;
export function mergeDeep(patch: unknown): unknown {
  requireValue('mergeDeep', arguments.length > 0);
  return (data: unknown) => guarded(merged(guarded(data), patch, 0));
}
