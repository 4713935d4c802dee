import { requireInteger } from '../../core/arguments.js';
import type { Kind } from '../../core/navigator.js';
import { requireIndex, sequenceOf } from '../../core/sequences.js';
import type { ArraysAt } from '../../core/types/items.js';
import type { AtKey, AtKeys } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import type { Unless } from '../../core/types/place.js';
import { stepPerKey } from './keypath.js';

type AtIndices<From, Indices> = Indices extends readonly [infer Index, ...infer Rest]
  ? AtIndices<Unless<ArraysAt<From>, AtKey<From, Index, never>>, Rest>
  : AtKeys<From, Indices>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    nthpath: AtIndices<From, Arg>;
  }
}

const NTH: Kind<number> = {
  name: 'nthpath',
  route(data, index) {
    const last = sequenceOf(data, 'nthpath').length - 1;
    return requireIndex('nthpath', index, last, 'Check the index, or use at(index) to skip it');
  },
};

/**
 * Follows array indices one after another. Throws if an index is out of range, even in a select.
 * Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * select(nthpath(1, 0), [[1], [2]]); // => [2]
 * select(nthpath(2), [[1], [2]]); // throws OUT_OF_RANGE
 * ```
 * @see {@link keypath}, {@link at}
 * @group Keys
 */
export function nthpath<const Indices extends readonly number[]>(
  ...indices: Indices
): Nav<'nthpath', Indices> {
  return stepPerKey(
    NTH,
    indices.map((index) => requireInteger('nthpath', index)),
  );
}
