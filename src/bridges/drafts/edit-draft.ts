// Applies an updater to a draft: it runs on plain values, and the draft is then made to follow.

import { settings } from '../../compile/settings.js';
import { fail } from '../../core/errors.js';
import { Form, formOf, is } from '../../core/forms.js';
import type { ValueFn } from '../../core/navigator.js';
import { settleRoot } from '../../core/root.js';
import { gatherPaths } from '../../core/updater-path.js';
import { localPrototypeOf } from './draftable.js';
import { endsAtDraft, focusOn, planFocused } from './read/focus.js';
import { isOn } from './internals.js';
import { VersionLog } from './version-log.js';
import { Planner } from './plan/planner.js';
import { DraftReader } from './draft-reader.js';
import { Snapshot, undrafted } from './read/snapshot.js';

const isSameSort = (before: object, after: unknown): after is object =>
  formOf(before) === formOf(after) &&
  (formOf(before) !== Form.Object ||
    localPrototypeOf(before) === localPrototypeOf(after as object));

function runWatched(
  root: DraftReader,
  updater: ValueFn,
  data: object,
  lineage: VersionLog,
): unknown {
  const { freeze, journal } = settings;
  // The data of a touched draft holds objects that the recipe has assigned, and may go on mutating.
  if (root.internals?.isTouched === false) freeze?.(root.internals.base);
  settings.freeze = undefined;
  settings.journal = lineage;
  try {
    // An updater may give a draft, such as one of this draft's own children.
    return undrafted(settleRoot(data, updater(data)));
  } finally {
    settings.freeze = freeze;
    settings.journal = journal;
  }
}

/**
 * Edits the draft, and gives it. A reducer stores whole what the recipe does not hold, and copies
 * nothing in. It may also give a new state that no draft can be edited into.
 */
export function editDraft(draft: object, updater: ValueFn, isReducer: boolean): unknown {
  const root = new DraftReader(draft);
  const paths: unknown[] = [];
  const isExact = gatherPaths(updater, paths);
  const snapshot = new Snapshot();
  const standIn = isExact ? focusOn(root, paths, snapshot) : undefined;
  const before = standIn?.value ?? snapshot.of(draft);
  const isFine = !isReducer || isOn(root, 'strict');
  const lineage = new VersionLog(!standIn || paths.length > 1 || endsAtDraft(standIn, isFine));
  const after = runWatched(root, updater, before, lineage);
  if (is(before, after)) return draft;

  const plan = new Planner(root, lineage, snapshot, { isFine, copiesIn: !isReducer, isExact });
  if (standIn) planFocused(standIn, after as object, plan);
  if (standIn ?? (isSameSort(before, after) && plan.edit(root, before, after))) {
    plan.carryOut();
    return draft;
  }
  // Immer takes a new state from a reducer, unless the draft has been changed as well.
  if (isReducer && !root.internals?.isTouched) return after;
  const step = 'Editing a draft in place';
  const fix = 'Pass the enclosing draft, and start the path with the key of this one';
  return isSameSort(before, after)
    ? fail('INVALID_KEY', step, 'keys that Immer can write', '__proto__', fix)
    : fail('INVALID_REPLACEMENT', step, 'a result of the same sort', after, fix);
}
