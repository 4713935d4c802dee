import fc from 'fast-check';

/** Draws from one seeded stream. */
export function randomFrom(seed) {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  const int = (count) => stream.next().value % count;
  return {
    int,
    chance: (percent) => int(100) < percent,
    pick: (list) => list[int(list.length || 1)],
    times: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
  };
}
