import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { COND_PATH } from '../branches/cond-path.js';
import { MULTI_PATH } from '../branches/multi-path.js';
import { recursion } from './recursive-path.js';
import { descendClauses } from './walker.js';

/**
 * Goes to every value at any depth, including the root, and visits children before their parent. A
 * transform therefore sees each container with its contents already edited. Writing `NONE` removes
 * the value.
 *
 * @example
 * ```ts
 * select(POSTWALK, [1, [2]]); // => [1, 2, [2], [1, [2]]]
 * ```
 * @see {@link PREWALK}
 * @group Recursion
 */
export const POSTWALK: Nav<'walker'> = /* @__PURE__ */ recursion((self) =>
  createNav(MULTI_PATH, [createNav(COND_PATH, descendClauses(self)), []]),
);
