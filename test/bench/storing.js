// Actions that store or move much data with few writes. Each is timed through every bridge function
// that can say it, in every natural spelling, alone, in `flow` and after a plain write.

import { createSlice } from '@reduxjs/toolkit';
import { enableMapSet, freeze } from 'immer';
import {
  AFTER_ELEM,
  FIRST,
  NONE,
  NONE_ELEM,
  at,
  contains,
  find,
  flow,
  move,
  pipe,
  setval,
} from 'specter-ts';
import { updateDraft } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';
import { newRows } from './workloads.js';

enableMapSet();

const FROZEN_ROWS = new Map([100, 1000].map((count) => [count, freeze(newRows(count, 0), true)]));
const NO_ROWS = freeze([]);
const LIST = ['doc', 'page', 'list'];

const byId = (id) => find((row) => row.id === id);

/** An updater for each way to say an element. Ids are indices. */
const forEachStep = (make) => ({
  index: make((index) => index),
  at: make(at),
  find: make(byId),
});

const replacingRows = (rowsFor) => ({
  recipe: (state, count) => (state.rows = rowsFor(count)),
  updaters: {
    setval: (count) => setval('rows', rowsFor(count)),
    spread: (count) => (old) => ({ ...old, rows: rowsFor(count) }),
  },
});

/** Recipes and updaters get the number of rows. An action makes `calls` calls, after it has done `first`. */
export const STORING = {
  'swap-two-lists': {
    recipe: (state) => ([state.rows, state.others] = [state.others, state.rows]),
    updaters: {
      spread: () => (old) => ({ ...old, rows: old.others, others: old.rows }),
      pipe: () => (old) => pipe(old, setval('rows', old.others), setval('others', old.rows)),
    },
  },
  'store-frozen-list': replacingRows((count) => FROZEN_ROWS.get(count)),
  'reset-to-frozen-list': replacingRows(() => NO_ROWS),
  'push-onto-undo-stack': {
    recipe: (state) => state.past.push(state.doc),
    updaters: {
      setval: () => (old) => setval(['past', AFTER_ELEM], old.doc, old),
      spread: () => (old) => ({ ...old, past: [...old.past, old.doc] }),
    },
  },
  'set-two-distant-rows': {
    recipe: (state, count) => (state.rows[1].value = state.rows[count - 2].value = -1),
    updaters: forEachStep(
      (step) => (count) =>
        flow([1, count - 2].map((index) => setval(['rows', step(index), 'value'], -1))),
    ),
  },
  'empty-a-table': {
    recipe: (state) => (state.table = {}),
    updaters: { setval: () => setval('table', {}) },
  },
  'replace-list-after-reading': {
    ...replacingRows((count) => FROZEN_ROWS.get(count)),
    first: (state) => state.rows.length,
  },
  'remove-first-row': {
    recipe: (state) => state.rows.shift(),
    updaters: {
      ...forEachStep((step) => () => setval(['rows', step(0)], NONE)),
      FIRST: () => setval(['rows', FIRST], NONE),
    },
  },
  'move-row-three-keys-down': {
    recipe: ({ doc: { page } }, count) => page.list.splice(count - 2, 0, ...page.list.splice(1, 1)),
    updaters: forEachStep((step) => (count) => move([LIST, step(1)], [LIST, step(count - 2)])),
  },
  'append-1000-times': {
    calls: 1000,
    recipe: (state, _, call) => state.ids.push(call),
    updaters: { AFTER_ELEM: (_, call) => setval(['ids', AFTER_ELEM], call) },
  },
  'add-19-members': {
    calls: 19,
    recipe: (state, _, call) => state.members.add(-1 - call),
    updaters: {
      NONE_ELEM: (_, call) => setval(['members', NONE_ELEM], -1 - call),
      contains: (_, call) => setval(['members', contains(-1 - call)], true),
    },
  },
};

const BRIDGES = {
  // Given `setval`, this is what `setvalDraft` does.
  draft: (updaterFor) => (state, count, call) => updateDraft(updaterFor(count, call), state),
  caseReducer(updaterFor) {
    const reducer = caseReducer((_, { count, call }) => updaterFor(count, call));
    return (state, count, call) => reducer(state, { count, call });
  },
};

const SETTINGS = {
  alone: [(updaterFor) => updaterFor],
  'in flow': [(updaterFor) => (count, call) => flow(updaterFor(count, call))],
  'after a write': [(updaterFor) => updaterFor, (state) => (state.flag = true)],
};

/** The workloads, named `action, bridge, spelling, setting`. With `isPlain`, each runs its recipe. */
export function storingWorkloads(isPlain) {
  const workloads = {};
  for (const [action, { recipe, updaters, first, calls = 1 }] of Object.entries(STORING)) {
    for (const [bridge, through] of Object.entries(BRIDGES)) {
      for (const [spelling, updaterFor] of Object.entries(updaters)) {
        for (const [setting, [wrap, write]] of Object.entries(SETTINGS)) {
          const edit = isPlain ? recipe : through(wrap(updaterFor));
          const act = (state, { payload: count }) => {
            first?.(state);
            write?.(state);
            for (let call = 0; call < calls; call++) edit(state, count, call);
          };
          const { reducer, actions } = createSlice({
            name: 'app',
            initialState: {},
            reducers: { act },
          });
          workloads[[action, bridge, spelling, setting].join(', ')] = (state) =>
            reducer(state, actions.act(state.rows.length));
        }
      }
    }
  }
  return workloads;
}
