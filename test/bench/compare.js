export const ROUNDS = 9;

/**
 * Times contenders in interleaved rounds, after checking their results against the first one's.
 * Gives the best nanoseconds per call, as `{ [label]: { [workload]: time } }`; with `allocation`, the
 * bytes per call under `[label].bytes` too.
 */
export async function compare(start, contenders, { allocation = false } = {}) {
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
    const times = Object.fromEntries(hosts.map(({ label }) => [label, {}]));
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
    return times;
  } finally {
    await Promise.all(hosts.map(({ stop }) => stop()));
  }
}
