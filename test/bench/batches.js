// One stage for each id of a large table, against one Immer recipe that makes the same changes. Our
// time includes creating the stages.

import { Immer, enableMapSet } from 'immer';
import { NONE, fieldPath, flow, must, pipe, setval } from 'specter-ts';
import { updateDraft } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';

enableMapSet();

const { produce } = new Immer({ autoFreeze: false });

const turnOn = (id) => setval(['byId', must(id), 'on'], true);
const remove = (id) => setval(['byId', id], NONE);

/** Each action has the `stage` for one id, and the same `mutation` of the table's draft. */
const ACTIONS = {
  'batch-edit-object': { stage: turnOn, mutation: (byId, id) => (byId[id].on = true) },
  'batch-remove-object': { stage: remove, mutation: (byId, id) => delete byId[id] },
  'batch-edit-map': { stage: turnOn, mutation: (byId, id) => (byId.get(id).on = true) },
  'batch-remove-map': { stage: remove, mutation: (byId, id) => byId.delete(id) },
  'batch-fieldPath-object': {
    stage: (id) => setval(fieldPath(`byId.${id}.on`), true),
    mutation: (byId, id) => (byId[id].on = true),
  },
};

const reducer = caseReducer((updater) => updater);

const WAYS = {
  recipe: (state, { mutation }) =>
    produce(state, ({ byId }) => {
      for (const id of state.ids) mutation(byId, id);
    }),
  pipe: (state, { stage }) => pipe(state, state.ids.map(stage)),
  updateDraft: (state, { stage }) =>
    produce(state, (draft) => updateDraft(flow(state.ids.map(stage)), draft)),
  caseReducer: (state, { stage }) =>
    produce(state, (draft) => reducer(draft, { payload: flow(state.ids.map(stage)) })),
};

export const batchWorkloads = (way) =>
  Object.fromEntries(
    Object.entries(ACTIONS).map(([name, action]) => [name, (state) => WAYS[way](state, action)]),
  );
