// The statements of a random recipe: bridge calls, plain writes, and recipes inside the recipe.

import { createEntityAdapter } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { isDraft, original } from 'immer';
import * as s from 'specter-ts';
import { produceAt, setvalDraft, transformDraft, updateDraft } from 'specter-ts/immer';
import { caseReducer, createPathReducer, focusReducer } from 'specter-ts/redux';
import { fingerprint } from '../../../support/fingerprint.js';
import { anyEdit, anyList, anySelfContainedEdit, byId } from './edits.js';
import { LEAKS_FROM_NESTED_RECIPES, MISSES_REORDERED_ROWS } from './immer-bugs.js';
import { Skip, matchesOf, pathFor } from './oracle.js';
import { everyRowIn, rowOf } from './state.js';

const adapter = createEntityAdapter();

/** What a recipe has at hand. With `isOracle`, it makes plain writes in place of bridge calls. */
export function startRun({ state, immer, draft, isOracle }) {
  let id = 10;
  const given = [];
  return {
    state,
    immer,
    draft,
    isOracle,
    hasArrayMethods: draft.ids.sort !== Array.prototype.sort,
    held: [],
    /** The rows that the recipe has assigned itself. They are not drafts. */
    assigned: [],
    oldRow: (at) => state.a[at],
    given: (value) => (given.push([value, fingerprint(value)]), value),
    changedValues: () => given.filter(([value, before]) => fingerprint(value) !== before),
    newId: () => id++,
  };
}

/** Each makes the edit, by the function of its name if that function can express it. */
const BRIDGES = {
  updateDraft: (edit, run) => updateDraft(edit.updater(run), run.draft),
  caseReducer: (edit, run) => caseReducer(() => edit.updater(run))(run.draft, {}),
  createPathReducer: (edit, run) =>
    createPathReducer({}, { edit: () => edit.updater(run) })(run.draft, { type: 'edit' }),
  'a draft function'(edit, run) {
    if (edit.value) setvalDraft(pathFor(edit.steps), edit.value(run), run.draft);
    else if (edit.pure) transformDraft(pathFor(edit.steps), edit.pure, run.draft);
    else BRIDGES.updateDraft(edit, run);
  },
  focusReducer(edit, run) {
    if (edit.pure) focusReducer(() => pathFor(edit.steps), edit.pure)(run.draft, {});
    else BRIDGES.caseReducer(edit, run);
  },
  'a function that hides the paths'(edit, run) {
    const updater = edit.updater(run);
    // A function that edits a draft and also stores it is taken to keep the old value in a history.
    const isAmbiguous = edit.storesOldObject || edit.stages?.some((stage) => stage.mayStoreHeldRow);
    updateDraft(isAmbiguous ? updater : (state) => updater(state), run.draft);
  },
};

const listIn = (steps, draft) => matchesOf(steps, draft)[0];

/** A bridge replaces an assigned object with a copy when it edits it, so holding one is left out. */
function hold(run, row) {
  if (row && !row.isAssigned) run.held.push(row);
}

function assignedRow(run) {
  const row = { ...rowOf(run.newId()), isAssigned: true };
  run.assigned.push(row);
  return row;
}

/** Avoids two bugs of Immer's array methods, which `immer-bugs.test.js` shows. */
function toReorder(list, run) {
  if (!run.hasArrayMethods) return list;
  if (MISSES_REORDERED_ROWS) Array.from(list);
  run.hasLostAssignedRow ||= run.assigned.length > 0;
  return list;
}

const PLAIN = {
  hold: (draft, run, { list, at }) => hold(run, listIn(list, draft)[at]),
  'hold another': (draft, run, { at }) =>
    hold(run, [draft.now, draft.entities[6], draft.map.get('k')][at] ?? draft.now),
  'hold the likeliest rows, and read below them'(draft, run) {
    for (const row of [draft.now, draft.a[0], draft.a[1]]) if (row?.meta) hold(run, row);
  },
  'write to every held row'(_, run) {
    for (const row of run.held) row.meta.n++;
  },
  'read below a held row': (_, run) => run.held.map((row) => row.meta.n),
  'write to a held row': (_, run, { at }) => run.held[at] && run.held[at].n++,
  'write below a held row': (_, run, { at }) => run.held[at] && run.held[at].meta.n++,
  'store a held row': (draft, run, { list, at }) =>
    run.held[at] && listIn(list, draft).push(run.held[at]),
  'keep a row in the history'(draft, _, { at }) {
    const row = draft.a[at] ?? draft.now;
    if (!row.isAssigned && row.meta) draft.deep.b.push(row);
  },
  write: (draft, _, { list, at }) => listIn(list, draft)[at] && listIn(list, draft)[at].meta.n++,
  'write to every row'(draft) {
    for (const row of [...draft.a, ...draft.deep.b, ...draft.map.values(), draft.now])
      row.tags.push(-1);
  },
  count: (draft) => draft.count++,
  reverse: (draft, run, { list }) => toReorder(listIn(list, draft), run).reverse(),
  sort: (draft, run, { list }) => toReorder(listIn(list, draft), run).sort(byId),
  filter: (draft, _, { at }) => (draft.a = draft.a.filter(({ id }) => id !== at)),
  'push a new row': (draft, run, { list }) => listIn(list, draft).push(assignedRow(run)),
  'assign a new list': (draft, run) => (draft.a = [assignedRow(run)]),
  'put a draft into the assigned rows'(draft, run) {
    // A bridge replaces an assigned row that it edits, and Immer loses track of one that it reorders.
    if (run.isOracle && run.hasLostAssignedRow) throw new Skip();
    for (const row of run.assigned) row.owner = draft.aside;
  },
  'add an entity': (draft, run) =>
    adapter.addOne(draft, { ...rowOf(run.newId()), isAssigned: true }),
  'update an entity': (draft) => adapter.updateOne(draft, { id: 7, changes: { n: 9 } }),
  'remove an entity': (draft) => adapter.removeOne(draft, 6),
};

/** What an inner recipe starts from. */
const INNER_BASES = {
  'the draft': ({ draft }) => draft,
  'a spread of the draft': ({ draft }) => ({ ...draft }),
  'a spread with a filtered list': ({ draft }) => ({ ...draft, a: draft.a.filter(Boolean) }),
  'the old state': ({ state }) => state,
};

const anyBridge = fc.constantFrom(...Object.keys(BRIDGES));

const anyPlainAction = (names) =>
  fc.record({ plain: fc.constantFrom(...names), list: anyList, at: fc.nat(3) });

const anyAction = fc.oneof(
  { arbitrary: fc.record({ edit: anyEdit, bridge: anyBridge }), weight: 7 },
  { arbitrary: anyPlainAction([...Object.keys(PLAIN), 'hold', 'hold']), weight: 8 },
  fc.record({ produce: fc.nat(3) }),
  fc.record({
    inner: fc.record({ edit: anySelfContainedEdit, bridge: anyBridge }),
    base: fc.constantFrom(...Object.keys(INNER_BASES)),
    replacesList: fc.boolean(),
  }),
);

// Most faults need a draft that is held before the bridge call and written to after it.
const anyOpening = anyPlainAction([
  'hold the likeliest rows, and read below them',
  'hold the likeliest rows, and read below them',
  'hold',
  'hold another',
  'keep a row in the history',
  'assign a new list',
  'push a new row',
]);
const anyEnding = anyPlainAction([
  'write to every held row',
  'write to every held row',
  'write to every row',
  'write',
  'write to a held row',
  'write below a held row',
  'store a held row',
  'put a draft into the assigned rows',
]);

/** A failing case is printed one action to a line, without its functions. */
function readable(action) {
  const shorten = (_, value) => (value?.is ? Object.values(value).join(' ') : value);
  return { ...action, [fc.toStringMethod]: () => `\n${JSON.stringify(action, shorten)}` };
}

export const anyRecipe = fc
  .tuple(
    fc.array(anyOpening, { maxLength: 2 }),
    fc.array(anyAction, { minLength: 1, maxLength: 6 }),
    fc.array(anyEnding, { minLength: 1, maxLength: 2 }),
  )
  .map((parts) => parts.flat().map(readable));

/** Recipes that keep no draft or assigned object from one statement to the next. */
export const anyRecipeThatHoldsNothing = fc.array(
  fc
    .oneof(
      fc.record({ edit: anyEdit, bridge: anyBridge }),
      anyPlainAction([
        'write',
        'write to every row',
        'count',
        'reverse',
        'sort',
        'filter',
        'push a new row',
      ]),
    )
    .map(readable),
  { minLength: 1, maxLength: 6 },
);

const IN_A_ROW = ['n', 'meta', 'tags'];
const GAPS = ['append', 'before', 'beside', 'add'];

function holdsOneObjectTwice(rows) {
  const objects = rows.flatMap((row) => (row?.meta ? [row, row.meta, row.tags] : []));
  const mutable = objects.filter((object) => !Object.isFrozen(object));
  return new Set(mutable).size < mutable.length;
}

/** A call that reaches one object in two ways reads the same value through both, unlike a recipe. */
function reachesTwice({ edit: { stages, steps }, bridge }, draft) {
  const rows =
    stages || bridge === 'a function that hides the paths'
      ? everyRowIn(draft)
      : matchesOf(
          steps.filter((step) => !IN_A_ROW.includes(step.key) && !GAPS.includes(step.is)),
          draft,
        );
  return holdsOneObjectTwice(rows);
}

/** A function's result does not show which of two identical elements went where. */
function mixesUpTwins({ pure, steps }, { draft, held }) {
  const [list] = pure ? matchesOf(steps, draft) : [];
  if (!Array.isArray(list)) return false;
  const rows = everyRowIn(draft);
  const isFollowed = (row) => held.includes(row) || rows.indexOf(row) !== rows.lastIndexOf(row);
  // The oracle stores copies, so two rows that are one object for the bridge are only equal here.
  const hasTwin = (row) =>
    Array.from(list).some((other) => other !== row && fingerprint(other) === fingerprint(row));
  return Array.from(list).some((row) => isFollowed(row) && hasTwin(row));
}

/** If one `flow` moves a row and also stores its old value, the result has one object in two places. */
function movesARowThatIsStored({ to, steps }, stages, run) {
  const [item] = to ? matchesOf(steps, run.draft) : [];
  return (
    isDraft(item) && stages.some(({ oldRowIndex }) => run.oldRow(oldRowIndex) === original(item))
  );
}

/** Whether running `change` changes one of the rows, or replaces its `meta`. */
function changes(rows, change) {
  const contents = () => rows.flatMap((row) => [fingerprint(row), row.meta]);
  const before = contents();
  change();
  return contents().some((each, at) => each !== before[at]);
}

function editPlainly(action, run) {
  const stages = action.edit.stages ?? [action.edit];
  // A `flow` stores a draft as it was when the call began, whatever its other stages do to that row.
  const storedRows = action.edit.stages?.some((stage) => stage.mayStoreHeldRow) ? run.held : [];
  const heldBefore = run.held.map((row) => fingerprint(row));
  for (const stage of stages) {
    if (reachesTwice(action, run.draft) || mixesUpTwins(stage, run)) throw new Skip();
    if (movesARowThatIsStored(stage, stages, run)) throw new Skip();
    const edit = () => {
      if (changes(run.assigned, () => stage.plain(run.draft, run))) run.hasLostAssignedRow = true;
    };
    if (changes(storedRows, edit)) throw new Skip();
  }
  // Only the result of a `flow` is written, so a row that it edits and then removes is not edited.
  const isEditedAndGone = (row, at) =>
    fingerprint(row) !== heldBefore[at] && !everyRowIn(run.draft).includes(row);
  if (action.edit.stages && run.held.some(isEditedAndGone)) throw new Skip();
}

const storesInSeveralPlaces = ({ steps }, draft) =>
  !GAPS.includes(steps.at(-1).is) && matchesOf(steps, draft).length > 1;

function runInnerRecipe({ inner, base, replacesList }, run) {
  // An inner recipe's result is assigned like any object, so the caller's values are not watched.
  const innerRun = { ...run, assigned: [], given: (value) => value };
  const firstNewId = run.newId();
  const next = run.immer.produce(INNER_BASES[base](run), (draft) => {
    // The oracle stores a copy in each place, but a finished recipe has one object in all of them.
    if (run.isOracle && inner.edit.value && storesInSeveralPlaces(inner.edit, draft))
      throw new Skip();
    act(inner, { ...innerRun, draft });
  });
  const nextId = run.newId();
  // Immer does not freeze the result of an inner recipe, so the rows that it has added can be mutated.
  for (const row of everyRowIn(next)) if (row.id >= firstNewId && row.id < nextId) row.n++;
  run.draft.preview = next.a.map(({ id, n }) => [id, n]);
  if (replacesList && !LEAKS_FROM_NESTED_RECIPES) run.draft.a = next.a;
}

/** `produceAt` returns new rows, so it is for a recipe that holds none. */
function produceRow(index, { draft, held, assigned, isOracle }) {
  if (held.length > 0 || assigned.length > 0) return;
  if (isOracle && holdsOneObjectTwice(everyRowIn(draft))) throw new Skip();
  if (!isOracle) draft.a = produceAt(s.must(index), (row) => void row.n++, draft.a);
  else if (draft.a[index]) draft.a[index].n++;
}

export function act(action, run) {
  const { plain, inner, edit, bridge } = action;
  if (plain) PLAIN[plain](run.draft, run, action);
  else if (inner) runInnerRecipe(action, run);
  else if (!edit) produceRow(action.produce, run);
  else if (run.isOracle) editPlainly(action, run);
  else BRIDGES[bridge](edit, run);
}
