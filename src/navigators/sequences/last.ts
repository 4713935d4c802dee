import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { positionKind } from './at.js';

/**
 * Goes to the last item that {@link ALL} would visit. It matches nothing if the collection is
 * empty. Writing `NONE` removes the item.
 *
 * @example
 * ```ts
 * setval(LAST, NONE, [1, 2, 3]); // => [1, 2]
 * ```
 * @see {@link FIRST}, {@link at}
 * @group Sequences
 */
export const LAST: Nav<'at', -1> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ positionKind('LAST', { hideArg: true }),
  -1,
);
