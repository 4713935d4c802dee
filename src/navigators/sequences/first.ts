import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import { positionKind } from './at.js';

/**
 * Goes to the first of what {@link ALL} visits, if there is any. Writing `NONE` removes it.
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
