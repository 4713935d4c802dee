// Loops of small edits on one draft, and small edits of a large state. A bridge that looks at the whole
// list or state on each call is slow here, and gets slower as the data grows.

import { Immer } from 'immer';
import { AFTER_ELEM, LAST, at, flow, setval } from 'specter-ts';
import { updateDraft } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';
import { largeRow as rowOf } from './workloads.js';

const repeat = (count, action) => {
  for (let index = 0; index < count; index++) action(index);
};

/** Each action has a plain `recipe`, and a `bridged` one that applies its updaters with `update`. */
const ACTIONS = {
  'edit each row with `at`': {
    recipe: (draft, count) => repeat(count, (index) => (draft.rows[index].on = true)),
    bridged: (update, draft, count) =>
      repeat(count, (index) => update(setval(['rows', at(index), 'on'], true), draft)),
  },
  'append and edit `LAST` in a loop': {
    recipe: (draft, count) =>
      repeat(count, (index) => {
        draft.rows.push(rowOf(count + index));
        draft.rows[draft.rows.length - 1].on = true;
      }),
    bridged: (update, draft, count) =>
      repeat(count, (index) => {
        update(setval(['rows', AFTER_ELEM], rowOf(count + index)), draft);
        update(setval(['rows', LAST, 'on'], true), draft);
      }),
  },
  'run a function on each row whose child was read': {
    recipe: (draft) => draft.rows.forEach((row) => (row.meta.n += 1)),
    bridged: (update, draft) =>
      draft.rows.forEach((row) => {
        const n = row.meta.n + 1;
        update((old) => ({ ...old, meta: { ...old.meta, n } }), row);
      }),
  },
  'store an equal value in each row whose child was read': {
    recipe: (draft) =>
      draft.rows.forEach((row) => {
        row.on = true;
        row.meta = { n: row.meta.n };
      }),
    bridged: (update, draft) =>
      draft.rows.forEach((row) => {
        row.on = true;
        update(setval('meta', { n: row.meta.n }), row);
      }),
  },
  'replace one row': {
    recipe: (draft) => (draft.rows[500] = rowOf(-1)),
    bridged: (update, draft) => update(setval(['rows', 500], rowOf(-1)), draft),
  },
  'set two distant strings': {
    recipe: (draft, count) => ([draft.words[2], draft.words[count * 9]] = ['x', 'y']),
    bridged: (update, draft, count) =>
      update(flow(setval(['words', 2], 'x'), setval(['words', count * 9], 'y')), draft),
  },
  'append for the first time to an unfrozen state': {
    isUnfrozen: true,
    recipe: (draft) => draft.rows.push(rowOf(-1)),
    bridged: (update, draft) => update(setval(['rows', AFTER_ELEM], rowOf(-1)), draft),
  },
};

const reducer = caseReducer((updater) => updater);

/** Given `setval`, `updateDraft` does what `setvalDraft` does. */
const WAYS = {
  recipe: ({ recipe }) => recipe,
  'draft functions': ({ bridged }) => bridged.bind(undefined, updateDraft),
  caseReducer: ({ bridged }) =>
    bridged.bind(undefined, (payload, draft) => reducer(draft, { payload })),
};

export function largeDraftWorkloads(way) {
  const workloads = Object.entries(ACTIONS).map(([name, action]) => {
    const { produce } = new Immer({ autoFreeze: !action.isUnfrozen });
    const edit = WAYS[way](action);
    const work = (state) => produce(state, (draft) => void edit(draft, state.rows.length));
    // The bridges remember an unfrozen state, so each call needs one that they have not seen.
    return [name, Object.assign(work, { needsFreshData: action.isUnfrozen })];
  });
  return Object.fromEntries(workloads);
}
