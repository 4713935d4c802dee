const ROUNDS = 7;

/** How a process happens to compile its code can halve or double a time, so each contender gets several. */
const LAUNCHES = 3;

async function launch(start, contenders, times, allocation) {
  const hosts = [];
  try {
    for (const { label, ...options } of contenders) {
      const host = { label, options, ...(await start(options)) };
      hosts.push(host);
      host.results = await host.ask('warm');
      const reference = hosts.find((other) => other.options.scale === options.scale);
      for (const [name, result] of Object.entries(host.results)) {
        if (result !== reference.results[name])
          throw new Error(`${label} gives a wrong result on ${name}`);
      }
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of contenders[0].names) {
        for (const { label, ask } of hosts.filter(({ results }) => name in results)) {
          times[label][name] = Math.min(times[label][name] ?? Infinity, await ask('time', name));
        }
      }
    }
    for (const { label, ask, results } of allocation ? hosts : []) {
      times[label].bytes = {};
      for (const name of Object.keys(results))
        times[label].bytes[name] = await ask('allocation', name);
    }
  } finally {
    await Promise.all(hosts.map(({ stop }) => stop()));
  }
}

/**
 * Times contenders in interleaved rounds, after checking their results against the first one's.
 * Gives the best nanoseconds per call, as `{ [label]: { [workload]: time } }`; with `allocation`, the
 * bytes per call under `[label].bytes` too.
 */
export async function compare(start, contenders, { allocation = false, launches = LAUNCHES } = {}) {
  const times = Object.fromEntries(contenders.map(({ label }) => [label, {}]));
  for (let count = 0; count < launches; count++) await launch(start, contenders, times, allocation);
  return times;
}
