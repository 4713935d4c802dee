import { AFTER_ELEM, ALL, FIRST, NONE, find, select, setval } from 'specter-ts';
import { setvalDraft, transformDraft, updateDraft } from 'specter-ts/immer';
import { workloadsOf } from './slice.js';

export default workloadsOf({
  'append-row': (state, { payload }) => setvalDraft(['rows', AFTER_ELEM], payload, state),
  'remove-first-row': (state) => setvalDraft(['rows', FIRST], NONE, state),
  'keep-every-other-row': (state) => setvalDraft(['rows', ALL, (row) => row.id % 2], NONE, state),
  'update-late-row': (state, { payload }) =>
    transformDraft(['rows', find((row) => row.id === payload), 'value'], (n) => n + 1, state),
  'remove-late-row': (state, { payload }) =>
    setvalDraft(['rows', find((row) => row.id === payload)], NONE, state),
  'reverse-rows': (state) => transformDraft('rows', (rows) => [...rows].reverse(), state),
  'store-field-of-rows': (state) =>
    updateDraft((old) => setval('ids', select(['rows', ALL, 'id'], old), old), state),
  'add-key-to-table': (state, { payload }) =>
    setvalDraft(['table', 'added'], { id: payload }, state),
  'set-flag': (state) => setvalDraft('flag', true, state),
  'set-nested-field': (state, { payload }) =>
    setvalDraft(['rows', 50, 'nested', 'data'], payload, state),
  'store-500-rows': (state, { payload }) => setvalDraft('rows', payload, state),
  'write-then-set-flag'(state, { payload }) {
    state.table.added = { id: payload };
    setvalDraft('flag', true, state);
  },
});
