// Runs in a fresh process or page, so it uses nothing of Node's.

import { FIRST_READ, SITES, actionsOf, initialState } from './state.js';

/** Actions in each stretch. Between `next` and `steady` the app only warms up. */
const STRETCHES = { first: 2000, next: 48_000, warming: 150_000, steady: 100_000 };

export const PHASES = ['first', 'next', 'steady'];

const SITES_A_SLICE = Object.keys(SITES).length;

/** Gives the nanoseconds an action in each phase, and a text that tells whether the results were right. */
export function runPhases(handlers) {
  const { sites, args } = actionsOf(Object.values(STRETCHES).reduce((sum, count) => sum + count));
  let state = initialState();
  let checksum = 0;
  const runActions = (start, end) => {
    for (let at = start; at < end; at++) {
      const result = handlers[sites[at]](state, args[at]);
      if (sites[at] % SITES_A_SLICE < FIRST_READ) state = result;
      else checksum = (checksum + (typeof result === 'number' ? result : result.length)) % 1e9;
    }
  };
  const times = {};
  let done = 0;
  for (const [name, count] of Object.entries(STRETCHES)) {
    const start = performance.now();
    runActions(done, (done += count));
    times[name] = ((performance.now() - start) * 1e6) / count;
  }
  return { times, outcome: JSON.stringify([checksum, state], sortedKeys) };
}

/** partial.lenses may move a key that it writes. */
const sortedKeys = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
