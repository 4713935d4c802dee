import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { COND_PATH } from '../branches/cond-path.js';
import { MULTI_PATH } from '../branches/multi-path.js';
import { recursion } from './recursive-path.js';
import { descendClauses } from './walker.js';

/**
 * Goes to every value at any depth, including the root, and visits a parent before its children. A
 * transform descends into the value that it has just written. Writing `NONE` removes the value.
 *
 * @example
 * ```ts
 * select(PREWALK, [1, [2]]); // => [[1, [2]], 1, [2], 2]
 * ```
 * @see {@link walker}, {@link POSTWALK}
 * @group Recursion
 */
export const PREWALK: Nav<'walker'> = /* @__PURE__ */ recursion((self) =>
  createNav(MULTI_PATH, [[], createNav(COND_PATH, descendClauses(self))]),
);
