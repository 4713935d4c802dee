import type * as check from '../../core/types/check.js';
import { type Draft, Immer, enableMapSet, isDraftable } from 'immer';
import { fail, requireFunction } from '../../core/errors.js';
import { is, isObject } from '../../core/forms.js';
import type { NONE } from '../../core/none.js';
import type {
  GenericOnly,
  GenericPath,
  GenericRead,
  GenericWrite,
  IfAssignable,
} from '../../core/types/generic.js';
import type { IsUndecided } from '../../core/types/guess.js';
import type {
  CaptureArgument,
  InvalidWrite,
  IsAny,
  Uninferred,
  Reads,
  Returned,
  Deferred,
} from '../../core/types/place.js';
import type {
  ArgumentsAt,
  Destination,
  WriteCheckForAny,
  NoState,
  UndecidedCallback,
  Updater,
  WritableAt,
} from '../../core/types/results.js';
import { withPath } from '../../core/updater-path.js';
import { draftOfResult } from '../drafts/draft-of-result.js';
import { isDraft } from '../drafts/internals.js';
import { Snapshot } from '../drafts/read/snapshot.js';
import { transform } from '../drafts/untyped.js';

type Drafted<Args> = Args extends [...infer Collected, infer Match]
  ? [...collected: Collected, draft: Draft<Match>]
  : never;

/**
 * A recipe may return its draft. If one of several matches is `any`, so is the draft, and the recipe
 * could then return any value for the other matches too.
 */
type ReturnedDraft<Read> = IsAny<Read> extends true ? never : Draft<Read>;

/** `[...][0]` drops the alias, so that an error lists these types and not the places. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- as Immer's own recipes
type RecipeResult<From> = [WritableAt<From> | ReturnedDraft<Reads<From>> | void][0];

/**
 * A recipe mutates the match, so the type that is read there must also be writable there. An
 * `InvalidWrite` is an error even if only `undefined` is read.
 */
type RecipeAt<From> =
  IsUndecided<From> extends true
    ? UndecidedCallback
    : [NonNullable<Reads<From>>, Extract<From, InvalidWrite<unknown>>] extends [
          WritableAt<From>,
          never,
        ]
      ? (...args: Drafted<ArgumentsAt<From>>) => RecipeResult<From>
      : Exclude<WritableAt<From>, typeof NONE>;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- as Immer's own recipes
type GenericRecipe<Read, Write> = ((draft: Draft<Read>) => Write | Draft<Read> | void) &
  IfAssignable<Read, Write | undefined>;

type Recipe<State, Steps> = Deferred<RecipeAt<Destination<State, Steps>>>;

let immer: Immer | undefined;

function createImmer(): Immer {
  enableMapSet();
  // Freezing the result would freeze what it shares with the input.
  return new Immer({ autoFreeze: false });
}

/**
 * Runs a mutating Immer recipe on each match. Only the matches are drafted, and nothing is frozen.
 * As in Immer, a recipe that changes nothing may return a replacement, or `NONE`. If the data is a
 * draft, `produceAt` does not change it, and returns a new draft that you can assign or return.
 *
 * @param recipe - Receives any collected values and then a draft of the match, which it mutates.
 * @returns The new data, or the same reference if nothing changed.
 * @example
 * ```ts
 * const todos = [{ done: false, edits: 0 }];
 * produceAt(ALL, (todo) => { todo.done = true; todo.edits++; }, todos); // => [{ done: true, edits: 1 }]
 * ```
 * @see {@link transformDraft}
 * @group Recipes
 */
export function produceAt<State = NoState, const Steps = unknown, Fn = unknown>(
  path: check.DatalessPath<State, Steps>,
  recipe:
    | CaptureArgument<Fn>
    | WriteCheckForAny<Destination<State, Steps>, Returned<Fn>, Recipe<State, Steps>>,
): Updater<State>;
/**
 * Runs a mutating Immer recipe on each match. Only the matches are drafted, and nothing is frozen.
 *
 * @param recipe - Receives any collected values and then a draft of the match, which it mutates.
 * @returns The new data, or the same reference if nothing changed.
 */
export function produceAt<State, const Steps, Fn = unknown>(
  path: check.Path<State, Steps>,
  recipe:
    | CaptureArgument<Fn>
    | WriteCheckForAny<Destination<State, Steps>, Returned<Fn>, Recipe<State, Steps>>,
  data: State,
): Deferred<State>;
/** For generic code, where the path goes through a type parameter. @hidden */
export function produceAt<State = NoState, const Steps = unknown, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  recipe: GenericRecipe<GenericRead<State, Steps, CallTime>, GenericWrite<State, Steps, CallTime>>,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): Updater<State>;
/** For generic code, where the path goes through a type parameter. @hidden */
export function produceAt<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  recipe: GenericRecipe<GenericRead<State, Steps, CallTime>, GenericWrite<State, Steps, CallTime>>,
  data: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): Uninferred<State>;
export function produceAt(path: unknown, recipe: unknown, data?: unknown): unknown {
  const mutate = requireFunction('produceAt', recipe, undefined, data);
  const produceOne = (...args: unknown[]): unknown => {
    const given = args.pop();
    // This copy of Immer must never see the drafts of another.
    const snapshot = new Snapshot();
    const match = isObject(given) ? snapshot.of(given) : given;
    // Immer would pass such an object to the recipe without a draft, and the input would be mutated.
    if (Object(match) === match && !isDraftable(match)) {
      fail(
        'WRONG_CONTAINER',
        'produceAt',
        'a value that Immer can draft',
        match,
        'Mark its class as immerable, or use transform',
      );
    }
    const result = (immer ??= createImmer()).produce(match, (draft) => mutate(...args, draft));
    if (is(result, match)) return given;
    return is(match, given) ? result : draftOfResult(given as object, snapshot, result);
  };
  const apply = (value: unknown): unknown => {
    if (!isDraft(value)) return transform(path, produceOne, value);
    const snapshot = new Snapshot();
    const before = snapshot.of(value);
    const after = transform(path, produceOne, before);
    return after === before ? value : draftOfResult(value, snapshot, after);
  };
  return arguments.length > 2 ? apply(data) : withPath(apply, path);
}
