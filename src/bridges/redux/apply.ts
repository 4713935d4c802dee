import type { ValueFn } from '../../core/navigator.js';
import { settleRoot } from '../../core/root.js';
import { reduceDraft } from '../drafts/edit-draft.js';
import { isDraft } from '../drafts/internals.js';

/** A reducer cannot tell whether its caller uses the return value, so it always edits a draft in place. */
export const applyToState = (state: unknown, updater: ValueFn): unknown =>
  isDraft(state) ? reduceDraft(state, updater) : settleRoot(state, updater(state));
