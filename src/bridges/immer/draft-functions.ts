import { fail, requireFunction } from '../../core/errors.js';
import type {
  GenericOnly,
  GenericPath,
  GenericRead,
  GenericStepsOnly,
  GenericWrite,
} from '../../core/types/generic.js';
import type { Literal } from '../../core/types/nav.js';
import type { Uninferred } from '../../core/types/place.js';
import type {
  Destination,
  ValueParameter,
  CallbackParameter,
  Replacement,
  CheckAnyValue,
  Transformer,
  Updater,
} from '../../core/types/results.js';
import { editDraft } from '../drafts/edit-draft.js';
import { isDraft } from '../drafts/internals.js';
import { setval, transform } from '../drafts/untyped.js';
import type * as check from '../../core/types/check.js';

function requireDraft(name: string, draft: unknown): object {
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
 * @param fn - Receives any collected values and then the match. Returns the new value, or `NONE`
 *   to remove the match.
 * @returns Nothing: the draft holds the change.
 * @example
 * ```ts
 * import { produce } from 'immer';
 *
 * produce({ list: [1, 2] }, (draft) => transformDraft(['list', ALL], (n) => n * 2, draft)); // => { list: [2, 4] }
 * ```
 * @see {@link setvalDraft}, {@link updateDraft}, {@link produceAt}
 * @group Drafts
 */
export function transformDraft<State, const Steps, Fn = unknown>(
  path: check.Path<State, Steps>,
  fn: CallbackParameter<Transformer<State, Steps>, Fn, Destination<State, Steps>>,
  draft: State,
): void;
/** For generic code, where the path goes through a type parameter. @hidden */
export function transformDraft<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  fn: (value: GenericRead<State, Steps, CallTime>) => GenericWrite<State, Steps, CallTime>,
  draft: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): void;
export function transformDraft(path: unknown, fn: unknown, draft: unknown): void {
  const edit = requireFunction('transformDraft', fn, 'setvalDraft', draft);
  editDraft(requireDraft('transformDraft', draft), transform(path, edit));
}

/**
 * Like `setval`, but edits an Immer draft in place. Later edits of the draft do not change the value
 * that you pass. New plain data is copied, and what is frozen or from the old state is shared.
 *
 * @param value - What to write at each match, or `NONE` to remove it.
 * @returns Nothing: the draft holds the change.
 * @example
 * ```ts
 * import { produce } from 'immer';
 *
 * produce({ list: [1, -2] }, (draft) => setvalDraft(['list', ALL, (n) => n < 0], NONE, draft)); // => { list: [1] }
 * ```
 * @see {@link transformDraft}
 * @group Drafts
 */
export function setvalDraft<State, const Steps, Value extends Literal = Literal>(
  path: check.CheckedPath<State, Steps, CheckAnyValue<State, Steps, Value>>,
  value: ValueParameter<Replacement<State, Steps>, Value>,
  draft: State,
): void;
/** For a function that passes on its own `Path<State, Steps>`. @hidden */
export function setvalDraft<State, const Steps>(
  path: check.Path<State, Steps>,
  value: Replacement<State, Steps>,
  draft: State,
  ...overloadGuard: GenericStepsOnly<Steps>
): void;
/** For generic code, where the path goes through a type parameter. @hidden */
export function setvalDraft<State, const Steps, CallTime = 0>(
  path: GenericPath<State, Steps, CallTime>,
  value: GenericWrite<State, Steps, CallTime>,
  draft: State,
  ...overloadGuard: GenericOnly<State, Steps, CallTime>
): void;
export function setvalDraft(path: unknown, value: unknown, draft: unknown): void {
  editDraft(requireDraft('setvalDraft', draft), setval(path, value));
}

/**
 * Applies any updater to an Immer draft, in place, writing only what differs.
 *
 * @param updater - A function from state to state. It gets plain values, not drafts.
 * @returns Nothing: the draft holds the change.
 * @example
 * ```ts
 * import { produce } from 'immer';
 *
 * produce({ list: [1] }, (draft) => updateDraft(setval(['list', AFTER_ELEM], 2), draft)); // => { list: [1, 2] }
 * ```
 * @see {@link transformDraft}
 * @group Drafts
 */
export function updateDraft<State>(updater: Updater<Uninferred<State>>, draft: State): void;
export function updateDraft(updater: unknown, draft: unknown): void {
  const update = requireFunction('updateDraft', updater);
  editDraft(requireDraft('updateDraft', draft), update);
}
