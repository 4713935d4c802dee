import { requireInteger } from '../core/arguments.js';
import { type Entry } from '../core/forms.js';
import { editEntry, visitItems } from '../core/items.js';
import { writeKey } from '../core/keys.js';
import { type Kind, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { requireIndex, sequenceOf, withElements } from '../core/sequences.js';
import type { ArraysAt, Within } from '../core/types/items.js';
import type { Nav } from '../core/types/nav.js';
import type { Place } from '../core/types/place.js';

type Present<Arrays> = Arrays extends [Place<never>, unknown] ? never : Arrays;

type Index<Arrays> = Arrays extends [infer Array extends Place, unknown]
  ? Within<Array, number, number>
  : Arrays;

type Indexed<Arrays> = Arrays extends [infer Array extends Place, infer Element]
  ? Within<Array, [number, Element], readonly [number, Element]>
  : Arrays;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    indexNav: Index<Present<ArraysAt<From>>>;
    indexedVals: Indexed<Present<ArraysAt<From>>>;
  }
}

function move(elements: unknown[], from: number, to: number): void {
  if (from !== to) elements.splice(to, 0, elements.splice(from, 1)[0]);
}

const INDEX: Kind<number> = {
  name: 'indexNav',
  select: (next, index) => (data) =>
    index >= 0 && index < sequenceOf(data, 'indexNav').length ? next(index) : NONE,
  transform: (next, index) => (data) => {
    const elements = sequenceOf(data, 'indexNav');
    if (index < 0 || index >= elements.length) return data;
    const target = next(index);
    if (target === index) return data;
    if (target === NONE) return writeKey(data, index, NONE);
    const moved = [...elements];
    move(moved, index, requireIndex('indexNav', target, elements.length - 1));
    return withElements(data, elements, moved, 'indexNav');
  },
};

const name = 'INDEXED_VALS';

const INDEXED: Kind<number> = {
  name,
  select: (next, start) => (data) => {
    let index = start;
    return visitItems(sequenceOf(data, name), (element) => next([index++, element]));
  },
  transform: (next, start) => (data) => {
    const elements = sequenceOf(data, name);
    // Removed elements hold their places until the end, so that the indices of the others stand.
    const result = [...elements];
    const visited = result.map(() => false);
    for (let position = 0; position < result.length;) {
      if (visited[position]) {
        position++;
        continue;
      }
      visited[position] = true;
      const edited = editEntry([start + position, result[position]], next, name);
      const [index, value] = edited === NONE ? [start + position, NONE] : (edited as Entry);
      const target = requireIndex(
        name,
        typeof index === 'number' ? index - start : index,
        result.length - 1,
      );
      result[position] = value;
      move(result, position, target);
      move(visited, position, target);
    }
    return withElements(
      data,
      elements,
      result.filter((element) => element !== NONE),
      name,
    );
  },
};

/**
 * Goes to the index itself, if it is in range. Writing another index moves the element there.
 * Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * setval(indexNav(0), 2, ['a', 'b', 'c']); // => ['b', 'c', 'a']
 * ```
 * @group Sequences
 */
export function indexNav(index: number): Nav<'indexNav'> {
  return createNav(INDEX, requireInteger('indexNav', index));
}

/**
 * Goes to an `[index, element]` pair for each element. Writing another index moves the element at
 * once, so later pairs show the indices after that move. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * select(INDEXED_VALS, ['a', 'b']); // => [[0, 'a'], [1, 'b']]
 * ```
 * @group Sequences
 */
export const INDEXED_VALS: Nav<'indexedVals'> = /* @__PURE__ */ createNav(INDEXED, 0);

/**
 * Like {@link INDEXED_VALS}, counting from `start`. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * select(indexedVals(1), ['a', 'b']); // => [[1, 'a'], [2, 'b']]
 * ```
 * @group Sequences
 */
export function indexedVals(start: number): Nav<'indexedVals'> {
  return createNav(INDEXED, requireInteger('indexedVals', start));
}
