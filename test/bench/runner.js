// Times one contender. It runs in a process or a page of its own, so it uses nothing of Node's.

import { deepFreeze } from '../support/freeze.js';
import { dataFor } from './workloads.js';

/** A hash of the result as JSON, which for a large state is too long to send. */
function asText(result) {
  const listed = (_, value) => (value instanceof Map || value instanceof Set ? [...value] : value);
  const text = String(JSON.stringify(result, listed));
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return `${text.length}:${hash}`;
}

/** Making the data takes far longer than the call, so only a few calls are timed, one by one. */
function nanosecondsOnFreshData(job) {
  const times = Array.from({ length: 5 }, () => {
    const data = job.makeData();
    const start = performance.now();
    job.result = job.work(data, 0);
    return (performance.now() - start) * 1e6;
  });
  return times.sort((a, b) => a - b)[2];
}

/** The one call site of every workload, so that the engine cannot optimise a call away. */
function nanosecondsPerCall(job, calls) {
  if (job.makeData) return nanosecondsOnFreshData(job);
  const { work, data } = job;
  const first = job.calls;
  const start = performance.now();
  for (let call = first; call < first + calls; call++) job.result = work(data, call);
  job.calls = (first + calls) % 1_000_000;
  return ((performance.now() - start) * 1e6) / calls;
}

export function createRunner(
  contender,
  { names, scale = 1, frozen = false, warmMs = 150, roundMs = 25, samples = [0, 1, 57] },
) {
  const jobs = new Map();
  for (const name of names.filter((each) => each in contender)) {
    const data = dataFor(name, scale);
    jobs.set(name, {
      work: contender[name],
      data: frozen ? deepFreeze(data) : data,
      makeData: contender[name].needsFreshData && (() => dataFor(name, scale)),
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
          const until = performance.now() + warmMs * (name === 'many-paths' ? 15 : 1);
          while (performance.now() < until) {
            const wanted = (roundMs * 1e6) / nanosecondsPerCall(job, job.batch);
            job.batch = Math.ceil(Math.min(wanted, job.batch * 4));
          }
        }
      }
      return Object.fromEntries(
        [...jobs].map(([name, { work, data }]) => [
          name,
          samples.map((call) => asText(work(data, call))).join(),
        ]),
      );
    },
    time: (name) => nanosecondsPerCall(jobs.get(name), jobs.get(name).batch),
    /** Bytes allocated by one call: the median growth of the heap, which passes over collections. */
    allocation(name, heapUsed) {
      const job = jobs.get(name);
      const sizes = Array.from({ length: 15 }, () => {
        const before = heapUsed();
        nanosecondsPerCall(job, 4);
        return (heapUsed() - before) / 4;
      });
      return sizes.sort((a, b) => a - b)[7];
    },
  };
}
