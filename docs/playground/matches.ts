// Where the matches of a path are, as places in the printed data.

import type { Located } from 'specter-ts';
import { childrenOf, isContainer } from './lines.js';

/** The position of each child among its siblings, by its key. */
function positionsIn(container: object): Map<unknown, [position: number, child: unknown]> {
  return new Map(
    childrenOf(container).map(([key, child], position) => [
      String(Array.isArray(container) ? position : key),
      [position, child],
    ]),
  );
}

export function placesOfMatches(data: unknown, matches: readonly Located<unknown>[]): Set<string> {
  const known = new Map<object, ReturnType<typeof positionsIn>>();
  const placeOf = ({ keys }: Located<unknown>): string | undefined => {
    let [place, value] = ['', data];
    for (const key of keys) {
      if (!isContainer(value)) return undefined;
      if (!known.has(value)) known.set(value, positionsIn(value));
      const found = known.get(value)?.get(String(key));
      // An absent key has no line to mark.
      if (!found) return undefined;
      [place, value] = [`${place}/${found[0]}`, found[1]];
    }
    return place;
  };
  return new Set(matches.map(placeOf).filter((place) => place !== undefined));
}
