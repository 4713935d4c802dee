// Applies an updater to a draft. The updater runs on plain values, and the draft is then edited to
// match its result. `docs/internals/bridges.md` follows one call through this folder.

import { settings } from '../../compile/settings.js';
import { fail } from '../../core/errors.js';
import { Form, formOf, is } from '../../core/forms.js';
import type { ValueFn } from '../../core/navigator.js';
import { settleRoot } from '../../core/root.js';
import { pathsOf } from '../../core/updater-path.js';
import { DraftReader } from './draft-reader.js';
import { isDraftable, localPrototypeOf } from './draftable.js';
import { EditContext, type EditOptions, type UpdaterRun } from './edit-context.js';
import { Planner } from './plan/planner.js';
import { mayEditThroughDrafts, planSameValue, planStandIn } from './plan/stand-ins.js';
import { type StandIn, focusOn } from './read/focus.js';
import { type Route, routeOf } from './read/routes.js';
import { Snapshot, undrafted } from './read/snapshot.js';
import { VersionLog } from './version-log.js';

const FOR_DRAFT_FUNCTIONS: EditOptions = { keepsPatchesSmall: true, copiesNewObjects: true };
const FOR_REDUCERS: EditOptions = { keepsPatchesSmall: false, copiesNewObjects: false };

const FOR_REDUCERS_THAT_EDIT: EditOptions = { keepsPatchesSmall: true, copiesNewObjects: false };

function optionsForReducer({ internals }: DraftReader): EditOptions {
  // Immer's strict copies keep non-enumerable fields, and ours do not, so Immer must make each copy.
  if (internals?.copiesStrictly) return FOR_REDUCERS_THAT_EDIT;
  // Inside a callback of another bridge call, storing a container whole would conflict with that call.
  return settings.journal ? FOR_REDUCERS_THAT_EDIT : FOR_REDUCERS;
}

function runLogged(updater: ValueFn, data: object, target: DraftReader, log: VersionLog): unknown {
  const { freeze, journal } = settings;
  // The snapshot of a modified draft may hold objects that the recipe still wants to mutate. So the
  // option `freeze` applies only to an unmodified draft's base.
  if (target.internals?.isModified === false) freeze?.(target.internals.base);
  settings.freeze = undefined;
  settings.journal = log;
  try {
    // An updater may return a draft, such as one of the target's own children.
    return undrafted(settleRoot(data, updater(data)));
  } finally {
    settings.freeze = freeze;
    settings.journal = journal;
  }
}

/** Watching a path slows it down. A single path needs it only if we will edit its result field by field. */
function needsWatching(
  routes: Route[] | undefined,
  standIn: StandIn | undefined,
  options: EditOptions,
): boolean {
  return !standIn || routes?.length !== 1 || mayEditThroughDrafts(standIn, options);
}

/** A draft cannot change from an object to an array, or to an instance of another class. */
const isSameType = (before: unknown, after: unknown): boolean =>
  formOf(before) === formOf(after) &&
  (formOf(before) !== Form.Object ||
    localPrototypeOf(before as object) === localPrototypeOf(after as object));

/** Edits the draft. If no edit can produce the updater's result, it changes nothing and returns the run. */
function edit(target: DraftReader, updater: ValueFn, options: EditOptions): 'edited' | UpdaterRun {
  const snapshot = new Snapshot();
  const routes = pathsOf(updater)?.map(routeOf);
  const standIn = routes && focusOn(target, routes, snapshot);
  const before = standIn?.value ?? snapshot.of(target.draft);

  const log = new VersionLog(routes, { isWatching: needsWatching(routes, standIn, options) });
  const after = runLogged(updater, before, target, log);
  if (is(before, after) && !standIn) return 'edited';

  const run = { target, options, snapshot, log, before, after };
  const planner = new Planner(new EditContext(run));
  if (standIn && is(before, after)) planSameValue(standIn, routes, log, planner);
  else if (standIn) planStandIn(standIn, after as object, log, planner);
  else if (!isSameType(before, after) || !planner.tryEditingRoot(target, before, after as object))
    return run;
  planner.carryOut();
  return 'edited';
}

function failToEdit({ before, after }: UpdaterRun): never {
  const step = 'Editing a draft in place';
  const fix = 'Pass the enclosing draft, and start the path with the key of this one';
  if (!isSameType(before, after))
    fail('INVALID_REPLACEMENT', step, 'a result of the same type', after, fix);
  if (!isDraftable(after))
    fail('INVALID_REPLACEMENT', step, 'a result without private fields', after, fix);
  fail('INVALID_KEY', step, 'keys that Immer can write', '__proto__', fix);
}

/** Edits a draft in place, for the draft functions. */
export function editDraft(draft: object, updater: ValueFn): void {
  const outcome = edit(new DraftReader(draft), updater, FOR_DRAFT_FUNCTIONS);
  if (outcome !== 'edited') failToEdit(outcome);
}

/** Edits a draft for a reducer, and returns it. If no edit can produce the new state, returns that state. */
export function reduceDraft(draft: object, updater: ValueFn): unknown {
  const target = new DraftReader(draft);
  const outcome = edit(target, updater, optionsForReducer(target));
  if (outcome === 'edited') return draft;
  // Immer accepts a new state from a reducer only if the draft is unmodified.
  return target.internals?.isModified ? failToEdit(outcome) : outcome.after;
}
