import type { Nav } from '../../core/types/nav.js';
import { sequenceNav } from '../paths/sequence.js';

/**
 * Matches the current value, like the empty path `[]`.
 *
 * @example
 * ```ts
 * select(multiPath(STAY, ALL), [1]); // => [[1], 1]
 * ```
 * @see {@link STOP}
 * @group Filters
 */
export const STAY: Nav<'path', []> = /* @__PURE__ */ sequenceNav([]);
