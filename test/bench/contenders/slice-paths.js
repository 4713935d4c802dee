import { AFTER_ELEM, ALL, FIRST, NONE, find, select, setval, transform } from 'specter-ts';
import { caseReducer } from 'specter-ts/redux';
import { workloadsOf } from './slice.js';

const setFlag = caseReducer(() => setval('flag', true));

export default workloadsOf({
  'append-row': caseReducer((row) => setval(['rows', AFTER_ELEM], row)),
  'remove-first-row': caseReducer(() => setval(['rows', FIRST], NONE)),
  'keep-every-other-row': caseReducer(() => setval(['rows', ALL, (row) => row.id % 2], NONE)),
  'update-late-row': caseReducer((id) =>
    transform(['rows', find((row) => row.id === id), 'value'], (n) => n + 1),
  ),
  'remove-late-row': caseReducer((id) => setval(['rows', find((row) => row.id === id)], NONE)),
  'reverse-rows': caseReducer(() => transform('rows', (rows) => [...rows].reverse())),
  'store-field-of-rows': caseReducer(
    () => (state) => setval('ids', select(['rows', ALL, 'id'], state), state),
  ),
  'add-key-to-table': caseReducer((id) => setval(['table', 'added'], { id })),
  'set-flag': setFlag,
  'set-nested-field': caseReducer((n) => setval(['rows', 50, 'nested', 'data'], n)),
  'store-500-rows': caseReducer((rows) => setval('rows', rows)),
  'write-then-set-flag'(state, action) {
    state.table.added = { id: action.payload };
    setFlag(state, action);
  },
});
