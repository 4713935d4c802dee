import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { positionKind } from './at.js';

/**
 * Goes to the first item that {@link ALL} would visit. It matches nothing if the collection is
 * empty. Writing `NONE` removes the item.
 *
 * @example
 * ```ts
 * transform(FIRST, (letter) => letter.toUpperCase(), 'word' as string); // => 'Word'
 * ```
 * @see {@link LAST}, {@link at}
 * @group Sequences
 */
export const FIRST: Nav<'at', 0> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ positionKind('FIRST', { hideArg: true }),
  0,
);
