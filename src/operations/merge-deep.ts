import { frozenIfConfigured } from '../compile/settings.js';
import { ownKeys } from '../core/copies.js';
import { allEntries, withAllEntries, writeKeys } from '../core/entries.js';
import { requireValue } from '../core/errors.js';
import { type Entry, type Fields, Form, formOf, is, isKeyed, isPlainData } from '../core/forms.js';
import { readKey, readPresent } from '../core/keys.js';
import { NONE } from '../core/none.js';
import type {
  MergeCheckForAny,
  CaptureNarrowArgument,
  DeclaredTypes,
  IfEditable,
  Merger,
  Unnarrowed,
} from '../core/types/merging.js';
import type { DeepMergeError, PatchOf } from '../core/types/patching.js';
import type { Deferred } from '../core/types/place.js';
import type { NoState } from '../core/types/results.js';
import { requireDepth, withoutNones } from './plain-data.js';
import { RepeatCache } from './repeats.js';

/**
 * Whether a patch can be merged into the value: an object, a class instance, a Map or a custom
 * keyed container, but not a React element or component.
 */
function hasFields(value: unknown): boolean {
  const form = formOf(value);
  return form === Form.Object ? !('$$typeof' in (value as object)) : isKeyed(value, form);
}

function mergeValue(value: unknown, patch: unknown, depth: number, repeats: RepeatCache): unknown {
  if (patch === undefined) return value;
  if (is(value, patch)) return patch;
  const base = hasFields(value) ? value : undefined;
  // The whole patch may also be a class instance. A Map is always a new value, and not a patch.
  const isInstancePatch =
    depth === 0 && base !== undefined && hasFields(patch) && formOf(patch) !== Form.Map;
  if (!isPlainData(patch) && !isInstancePatch) return withoutNones(patch);
  requireDepth('mergeDeep', depth, patch);
  const { visits } = repeats;
  const repeated = repeats.visit(patch, value);
  if (repeated) return repeated;
  const edits = new Map<unknown, unknown>();
  const entries = allEntries(patch, 'mergeDeep');
  for (let index = 0; index < entries.length; index++) {
    const [key, patchValue] = entries[index] as Entry;
    const old = readKey(base, key);
    const merged = mergeValue(old, patchValue, depth + 1, repeats);
    if (merged === NONE ? readPresent(base, key) !== NONE : !is(old, merged))
      edits.set(key, merged);
  }
  const result = base
    ? writeKeys(base, edits, 'mergeDeep')
    : patchAsValue(value, patch as Fields, edits);
  repeats.remember(patch, value, result, visits);
  return result;
}

/**
 * Returns the value to store when the old value has no fields to merge into: the patch itself,
 * without its `NONE` and `undefined` fields.
 */
function patchAsValue(value: unknown, patch: Fields, edits: Map<unknown, unknown>): unknown {
  if (ownKeys(patch).every((key) => edits.has(key) && is(edits.get(key), patch[key]))) return patch;
  // A patch that only removes keys does not create a missing parent.
  if (value == null && edits.size === 0) return value;
  return withAllEntries(patch, Array.from(edits), 'mergeDeep');
}

/**
 * Creates an updater that deeply merges a patch into an object.
 *
 * - A plain object in the patch is merged at every depth. If it is merged into a class instance,
 *   the instance keeps its prototype. In untyped data it may also be merged into a Map, where its
 *   fields become entries with string keys.
 * - Any other value in the patch, including an array or a class instance, replaces the old value.
 *   If the whole patch is a class instance, its own fields are merged.
 * - `NONE` removes a key or an element, and `undefined` is skipped.
 * - Unchanged values keep their references.
 *
 * @param patch - The new values, nested in the same way as the data.
 * @returns An updater of the object.
 * @example
 * ```ts
 * const prefs = { editor: { tabs: 2, wrap: true }, recent: ['a'] };
 * pipe(prefs, mergeDeep({ editor: { tabs: 4 }, recent: [] })); // => { editor: { tabs: 4, wrap: true }, recent: [] }
 * ```
 * @see {@link assign}
 * @group Updater helpers
 */
export function mergeDeep<
  Data extends object | null | undefined = NoState,
  Given = unknown,
  Stored = unknown,
>(
  this: MergeCheckForAny<Data, Given>,
  patch:
    | CaptureNarrowArgument<Given>
    | IfEditable<
        Data,
        | PatchOf<Deferred<Data>, false>
        | PatchOf<DeclaredTypes<Deferred<Data>, Deferred<Stored>>, false>
        | undefined,
        DeepMergeError<Unnarrowed<Data, Stored>, Given>
      >,
): Merger<Data, Stored>;
export function mergeDeep(patch: unknown): unknown {
  requireValue('mergeDeep', arguments.length > 0);
  return (data: unknown) =>
    frozenIfConfigured(mergeValue(frozenIfConfigured(data), patch, 0, new RepeatCache()));
}
