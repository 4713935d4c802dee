import { createSlice } from '@reduxjs/toolkit';
import { LATE_ID, newRows } from '../workloads.js';

const PAYLOADS = {
  'append-row': (call) => newRows(1, call)[0],
  'update-late-row': () => LATE_ID,
  'remove-late-row': () => LATE_ID,
  'store-500-rows': (call) => newRows(500, call),
};

/** The actions of `SLICE`, run through a slice with these case reducers. */
export function workloadsOf(reducers) {
  const { reducer, actions } = createSlice({ name: 'app', initialState: {}, reducers });
  return Object.fromEntries(
    Object.keys(reducers).map((name) => {
      const payloadOf = PAYLOADS[name] ?? ((call) => call + 1);
      return [name, (state, call) => reducer(state, actions[name](payloadOf(call)))];
    }),
  );
}
