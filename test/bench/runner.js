// Times one contender. It runs in a process or a page of its own, so it uses nothing of Node's.

import { deepFreeze } from '../support/freeze.js';
import { dataFor } from './workloads.js';

const WARM_MS = 150;
const ROUND_MS = 25;

const asText = (result) =>
  JSON.stringify(result, (_, value) => (value instanceof Map ? [...value] : value));

/** The one call site of every workload, so that the engine cannot optimise a call away. */
function nanosecondsPerCall(job, calls) {
  const { work, data } = job;
  const first = job.calls;
  const start = performance.now();
  for (let call = first; call < first + calls; call++) job.result = work(data, call);
  job.calls = (first + calls) % 1_000_000;
  return ((performance.now() - start) * 1e6) / calls;
}

export function createRunner(contender, { names, scale = 1, frozen = false }) {
  const jobs = new Map();
  for (const name of names.filter((each) => each in contender)) {
    const data = dataFor(name, scale);
    jobs.set(name, {
      work: contender[name],
      data: frozen ? deepFreeze(data) : data,
      calls: 0,
      result: undefined,
      batch: 1,
    });
  }

  return {
    /** Warms every workload before any is timed, and gives sample results of the warm code. */
    warm() {
      for (let pass = 0; pass < 2; pass++) {
        for (const [name, job] of jobs) {
          // Taking turns, each of these functions gets only a small part of the calls.
          const until = performance.now() + WARM_MS * (name === 'many-paths' ? 15 : 1);
          while (performance.now() < until) {
            const wanted = (ROUND_MS * 1e6) / nanosecondsPerCall(job, job.batch);
            job.batch = Math.ceil(Math.min(wanted, job.batch * 4));
          }
        }
      }
      return Object.fromEntries(
        [...jobs].map(([name, { work, data }]) => [
          name,
          [0, 1, 57].map((call) => asText(work(data, call))).join(),
        ]),
      );
    },
    time: (name) => nanosecondsPerCall(jobs.get(name), jobs.get(name).batch),
    /** Bytes allocated by one call: the median growth of the heap, which passes over collections. */
    allocation(name, heapUsed) {
      const job = jobs.get(name);
      const samples = Array.from({ length: 15 }, () => {
        const before = heapUsed();
        nanosecondsPerCall(job, 4);
        return (heapUsed() - before) / 4;
      });
      return samples.sort((a, b) => a - b)[7];
    },
  };
}
