// A reducer cannot tell whether its caller uses what it returns, so it always edits the draft.

import { Form, isObject } from '../../core/forms.js';
import type { ValueFn } from '../../core/navigator.js';
import { pathOfUpdater } from '../../core/updater-path.js';
import type { Change } from '../drafts/alignment.js';
import { areAlike } from '../drafts/branches.js';
import { changesBetween } from '../drafts/diff.js';
import { applyEdit, requireEdit, tryUpdater } from '../drafts/edit.js';
import { isDraft } from '../drafts/is-draft.js';
import { Reader } from '../drafts/reader.js';
import { type Edit, isReplacement, writeChanges } from '../drafts/write.js';
import { seal } from './seal.js';

/** Assigns sealed values as they are. Only drafts that the recipe may be holding are edited inside. */
function assignSealed({ target, changes }: Edit): void {
  const writes: Change[] = [];
  let held: Map<unknown, unknown> | undefined;
  for (const change of changes) {
    const { before, after, oldKey } = change;
    if (isObject(before) && target.isHeld(oldKey)) {
      const child = new Reader(target.reach(oldKey) as object);
      const canEnter = child.form !== Form.Set && areAlike(before, after);
      const inner = canEnter && changesBetween(before, after as object);
      if (inner) {
        assignSealed({ target: child, changes: inner });
        continue;
      }
      (held ??= new Map()).set(before, child.draft);
    }
    writes.push(change);
  }
  const keepHeld = (change: Change): Change => ({
    ...change,
    after: held?.get(change.after) ?? change.after,
  });
  writeChanges({ target, changes: held ? writes.map(keepHeld) : writes }, (index) =>
    target.peekHeld(index),
  );
}

function sealEdit({ target, changes }: Edit): boolean {
  if (target.form === Form.Set) return false;
  // Elements that only shift are assigned too.
  const shifts = target.form === Form.Array && !changes.every(isReplacement);
  if (shifts && !seal(target.internals?.base, undefined)) return false;
  return changes.every(({ before, after }) => seal(after, before));
}

/** What a reducer returns, whether or not it was given a draft. */
export function applyToState(state: unknown, updater: ValueFn): unknown {
  if (!isDraft(state)) return updater(state);
  const root = new Reader(state);
  const { internals } = root;
  const outcome = tryUpdater(root, updater, pathOfUpdater(updater));
  // Immer takes a new state from a reducer, unless the draft has been changed as well.
  if ('result' in outcome && !internals?.isTouched) return outcome.result;
  const edit = requireEdit(outcome);
  // Once a recipe has changed the draft, it is likely to go on, and its own values may be mutable.
  const mayFreeze =
    internals && !internals.isTouched && (internals.freezes || Object.isFrozen(internals.base));
  if (mayFreeze && sealEdit(edit)) assignSealed(edit);
  else applyEdit(edit);
  return state;
}
