// Finds where the matches of a path are. A select gives values, not places, so each match in turn is
// overwritten with a probe, and the probe is looked for in the result.

import { childrenOf, isContainer } from './lines.js';

const MAX_MATCHES = 200;
const PROBE = '\u0000probe';

export type Edit = (...args: unknown[]) => unknown;

function probeFor(match: unknown, original: ReadonlySet<unknown>): unknown {
  if (typeof match === 'string') return match + PROBE;
  if (!isContainer(match) || original.has(match)) return PROBE;
  // An entry, range or submap is made by the path, so its parts are probed in its place.
  const parts = childrenOf(match).map(([key, part]) => [key, probeFor(part, original)] as const);
  return Array.isArray(match) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

const isProbed = (value: unknown): boolean => typeof value === 'string' && value.includes(PROBE);

function findProbes(before: unknown, after: unknown, place: string, places: Set<string>): void {
  if (isProbed(after)) places.add(place);
  if (before === after || !isContainer(before) || !isContainer(after)) return;
  const [old, fresh] = [childrenOf(before), childrenOf(after)];
  if (old.length !== fresh.length) return;
  fresh.forEach(([key, child], position) => {
    findProbes(old[position]?.[1], isProbed(key) ? key : child, `${place}/${position}`, places);
  });
}

/** `apply` transforms the data along the path with the given function. */
export function placesOfMatches(
  data: unknown,
  original: ReadonlySet<unknown>,
  apply: (edit: Edit) => unknown,
): Set<string> {
  const places = new Set<string>();
  for (let wanted = 0, count = 1; wanted < Math.min(count, MAX_MATCHES); wanted++) {
    let seen = 0;
    try {
      const probed = apply((...args) =>
        seen++ === wanted ? probeFor(args.at(-1), original) : args.at(-1),
      );
      findProbes(data, probed, '', places);
    } catch {
      // A match that takes no probe, such as an index, goes unmarked.
    }
    count = Math.max(count, seen);
  }
  return places;
}
