import { workloadsOf } from './slice.js';

export default workloadsOf({
  'append-row': (state, { payload }) => void state.rows.push(payload),
  'remove-first-row': (state) => void state.rows.shift(),
  'keep-every-other-row': (state) =>
    void (state.rows = state.rows.filter((row) => row.id % 2 === 0)),
  'update-late-row': (state, { payload }) =>
    void state.rows.find((row) => row.id === payload).value++,
  'remove-late-row'(state, { payload }) {
    state.rows.splice(
      state.rows.findIndex((row) => row.id === payload),
      1,
    );
  },
  'reverse-rows': (state) => void state.rows.reverse(),
  'store-field-of-rows': (state) => void (state.ids = state.rows.map((row) => row.id)),
  'add-key-to-table': (state, { payload }) => void (state.table.added = { id: payload }),
  'set-flag': (state) => void (state.flag = true),
  'set-nested-field': (state, { payload }) => void (state.rows[50].nested.data = payload),
  'store-500-rows': (state, { payload }) => void (state.rows = payload),
  'write-then-set-flag'(state, { payload }) {
    state.table.added = { id: payload };
    state.flag = true;
  },
});
