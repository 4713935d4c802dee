import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { COND_PATH } from '../branches/cond-path.js';
import { MULTI_PATH } from '../branches/multi-path.js';
import { recursion } from './recursive-path.js';
import { descendClauses } from './walker.js';

/**
 * Goes to every value at any depth, the root included, each after what it holds. A transform sees
 * containers with their contents already edited. Writing `NONE` removes the value.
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
