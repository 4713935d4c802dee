/**
 * Paths inside Immer recipes, recipes inside paths, and patches.
 *
 * @module specter-ts/immer
 */

import { type Draft, Immer, type Patch, enableMapSet, isDraft, isDraftable } from 'immer';
import { fail, requireFunction, requireValue } from '../core/errors.js';
import type { NONE } from '../core/none.js';
import type { Path } from '../core/types/check.js';
import type { IsUndecided } from '../core/types/guess.js';
import type { Reads, Sealed } from '../core/types/place.js';
import type {
  ArgumentsAt,
  DatalessPath,
  End,
  NoState,
  Replacement,
  Transformer,
  Undecided,
  Updater,
  WritableAt,
} from '../core/types/results.js';
import { patchesBetween } from './patches.js';
import { undrafted } from './snapshot.js';
import { transform } from './untyped.js';
import { writeDraft } from './write-draft.js';

function requireDraft(name: string, draft: unknown): unknown {
  if (isDraft(draft)) return draft;
  return fail(
    'NOT_A_DRAFT',
    name,
    'an Immer draft',
    draft,
    'Pass the enclosing draft, and start the path with the key of this value',
  );
}

/**
 * Like `transform`, but edits an Immer draft in place. The function gets plain values, not drafts,
 * and must not change them.
 *
 * @example
 * ```ts
 * import { produce } from 'immer';
 *
 * produce({ list: [1, 2] }, (draft) => transformDraft(['list', ALL], (n) => n * 2, draft)); // => { list: [2, 4] }
 * ```
 * @group Drafts
 */
export function transformDraft<State, const Steps>(
  path: Path<State, Steps>,
  fn: Transformer<State, Steps>,
  draft: State,
): void;
export function transformDraft(path: unknown, fn: unknown, draft: unknown): void {
  const edit = requireFunction('transformDraft', fn);
  writeDraft(requireDraft('transformDraft', draft), (state) => transform(path, edit, state));
}

/**
 * Like `setval`, but edits an Immer draft in place. An object is copied in, so that later edits of
 * the draft cannot change it.
 *
 * @example
 * ```ts
 * import { produce } from 'immer';
 *
 * produce({ list: [1, -2] }, (draft) => setvalDraft(['list', ALL, (n) => n < 0], NONE, draft)); // => { list: [1] }
 * ```
 * @group Drafts
 */
export function setvalDraft<State, const Steps>(
  path: Path<State, Steps>,
  value: Replacement<State, Steps>,
  draft: State,
): void;
export function setvalDraft(path: unknown, value: unknown, draft: unknown): void {
  writeDraft(requireDraft('setvalDraft', draft), (state) => transform(path, () => value, state));
}

/**
 * Applies any updater to an Immer draft, in place, writing only what differs.
 *
 * @example
 * ```ts
 * import { produce } from 'immer';
 *
 * produce({ list: [1] }, (draft) => updateDraft(setval(['list', AFTER_ELEM], 2), draft)); // => { list: [1, 2] }
 * ```
 * @group Drafts
 */
export function updateDraft<State>(updater: Updater<Sealed<State>>, draft: State): void;
export function updateDraft(updater: unknown, draft: unknown): void {
  const update = requireFunction('updateDraft', updater);
  writeDraft(requireDraft('updateDraft', draft), update);
}

type Drafted<Args> = Args extends [...infer Collected, infer Match]
  ? [...collected: Collected, draft: Draft<Match>]
  : never;

/** A recipe edits what it reads, so it needs a place where that may be written. */
type RecipeAt<From> =
  IsUndecided<From> extends true
    ? Undecided
    : [NonNullable<Reads<From>>] extends [WritableAt<From>]
      ? // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- as Immer's own recipes
        (...args: Drafted<ArgumentsAt<From>>) => WritableAt<From> | Draft<Reads<From>> | void
      : Exclude<WritableAt<From>, typeof NONE>;

type Recipe<State, Steps> = Sealed<RecipeAt<End<State, Steps>>>;

let immer: Immer | undefined;

function createImmer(): Immer {
  enableMapSet();
  // Freezing the result would freeze what it shares with the input.
  return new Immer({ autoFreeze: false });
}

/**
 * Runs a mutating Immer recipe on each match. Only the matches are drafted, and nothing is frozen.
 * As in Immer, a recipe that changes nothing may return a replacement, or `NONE`.
 *
 * @example
 * ```ts
 * const todos = [{ done: false, edits: 0 }];
 * produceAt(ALL, (todo) => { todo.done = true; todo.edits++; }, todos); // => [{ done: true, edits: 1 }]
 * ```
 * @group Recipes
 */
export function produceAt<State, const Steps>(
  path: Path<State, Steps>,
  recipe: Recipe<State, Steps>,
  data: State,
): Sealed<State>;
/** Without data, gives an updater. */
export function produceAt<State = NoState, const Steps = unknown>(
  path: DatalessPath<State, Steps>,
  recipe: Recipe<State, Steps>,
): Updater<State>;
export function produceAt(path: unknown, recipe: unknown, data?: unknown): unknown {
  const mutate = requireFunction('produceAt', recipe);
  const produceOne = (...args: unknown[]): unknown => {
    const match = args.pop();
    // Immer would hand such an object to the recipe as it is, to be changed.
    if (Object(match) === match && !isDraftable(match)) {
      fail(
        'WRONG_CONTAINER',
        'produceAt',
        'a value that Immer can draft',
        match,
        'Mark its class as immerable, or use transform',
      );
    }
    return (immer ??= createImmer()).produce(match, (draft) => mutate(...args, draft));
  };
  // Another copy of Immer must never see this one's drafts, nor this one another's.
  const apply = (value: unknown): unknown => transform(path, produceOne, undrafted(value));
  return arguments.length > 2 ? apply(data) : apply;
}

/**
 * Applies an updater, and gives the result with patches and inverse patches for Immer's
 * `applyPatches`. One insertion or removal in an array is one patch.
 *
 * @example
 * ```ts
 * const [next, patches, inverse] = withPatches(setval(['list', FIRST], NONE), { list: ['a', 'b'] });
 * next; // => { list: ['b'] }
 * patches; // => [{ op: 'remove', path: ['list', 0] }]
 * inverse; // => [{ op: 'add', path: ['list', 0], value: 'a' }]
 * ```
 * @group Patches
 */
export function withPatches<State>(
  updater: Updater<Sealed<State>>,
  data: State,
): [next: Sealed<State>, patches: Patch[], inversePatches: Patch[]];
export function withPatches(updater: unknown, data: unknown): unknown {
  const update = requireFunction('withPatches', updater);
  requireValue('withPatches', arguments.length > 1);
  const before = undrafted(data);
  const after = update(before);
  return [after, patchesBetween(before, after), patchesBetween(after, before)];
}
