import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { CONDITION } from '../branches/cond-path.js';
import { BRANCHES } from '../branches/multi-path.js';
import { recursion } from './recursive-path.js';
import { descending } from './walker.js';

/**
 * Goes to every value at any depth, the root included, each before what it holds. A transform
 * descends into what it has just written. Writing `NONE` removes the value.
 *
 * @example
 * ```ts
 * select(PREWALK, [1, [2]]); // => [[1, [2]], 1, [2], 2]
 * ```
 * @see {@link walker}, {@link POSTWALK}
 * @group Recursion
 */
export const PREWALK: Nav<'walker'> = /* @__PURE__ */ recursion((self) =>
  createNav(BRANCHES, [[], createNav(CONDITION, descending(self))]),
);
