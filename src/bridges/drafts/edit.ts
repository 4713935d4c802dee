// Applies an updater to a draft, in place.

import { settings } from '../../compile/settings.js';
import { fail } from '../../core/errors.js';
import { Form, formOf, is, isObject } from '../../core/forms.js';
import type { ValueFn } from '../../core/navigator.js';
import type { Change } from './alignment.js';
import { sortOf } from './branches.js';
import { changesBetween } from './diff.js';
import { changesAt, focusOn } from './focus.js';
import { planEdits } from './plan.js';
import type { Reader } from './reader.js';
import { snapshot, undrafted } from './snapshot.js';
import { type Edit, writeChanges } from './write.js';

/** A result that no draft can be edited into. */
export interface Replacement {
  readonly result: unknown;
  readonly obstacle: 'sort' | 'key';
}

const isSameSort = (before: object, after: unknown): after is object =>
  formOf(before) === formOf(after) &&
  (formOf(before) !== Form.Object || sortOf(before) === sortOf(after as object));

/** Runs the updater, whose path may be known, and tells what it changes. Nothing is written yet. */
export function tryUpdater(target: Reader, updater: ValueFn, path: unknown): Edit | Replacement {
  const { freeze } = settings;
  if (!freeze || target.internals?.isTouched === false) return runUpdater(target, updater, path);
  // A snapshot holds the very objects that the recipe has assigned, and may go on mutating.
  settings.freeze = undefined;
  try {
    return runUpdater(target, updater, path);
  } finally {
    settings.freeze = freeze;
  }
}

function runUpdater(target: Reader, updater: ValueFn, path: unknown): Edit | Replacement {
  const focus = focusOn(target, path);
  if (focus) return { target: focus.holder, changes: changesAt(focus, updater) };
  const before = snapshot(target.draft) as object;
  // An updater may give a draft, such as one of this draft's own children.
  const result = undrafted(updater(before));
  if (is(before, result)) return { target, changes: [] };
  if (!isSameSort(before, result)) return { result, obstacle: 'sort' };
  const changes = changesBetween(before, result);
  return changes ? { target, changes } : { result, obstacle: 'key' };
}

export function requireEdit(outcome: Edit | Replacement): Edit {
  if ('changes' in outcome) return outcome;
  const step = 'Editing a draft in place';
  const fix = 'Pass the enclosing draft, and start the path with the key of this one';
  return outcome.obstacle === 'sort'
    ? fail('INVALID_REPLACEMENT', step, 'a result of the same sort', outcome.result, fix)
    : fail('INVALID_KEY', step, 'keys that Immer can write', '__proto__', fix);
}

const writesNoObject = ({ after }: Change): boolean => !isObject(after);

/** Makes the changes so that the recipe can go on mutating the draft, at any depth. */
export function applyEdit(edit: Edit, whole?: Set<unknown>): void {
  const edits = edit.changes.every(writesNoObject) ? [edit] : planEdits(edit, whole);
  // An element that shifts is read as a draft, which makes it safe in its new place.
  for (const each of edits) writeChanges(each, (index) => (each.target.draft as unknown[])[index]);
}
