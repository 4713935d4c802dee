import type { ValueFn } from '../../core/navigator.js';
import { editDraft } from '../drafts/edit-draft.js';
import { isDraft } from '../drafts/is-draft.js';
import { nextState } from './action.js';

/** A reducer cannot tell whether its caller uses what it returns, so it always edits a draft. */
export const applyToState = (state: unknown, updater: ValueFn): unknown =>
  isDraft(state) ? editDraft(state, updater, true) : nextState(state, updater);
