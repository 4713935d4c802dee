/**
 * Paths inside Immer recipes, recipes inside paths, and patches.
 *
 * @module specter-ts/immer
 */

export { setvalDraft, transformDraft, updateDraft } from './draft-functions.js';
export { produceAt } from './produce-at.js';
export { withPatches } from './with-patches.js';
