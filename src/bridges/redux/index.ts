/**
 * Reducers and selectors made of paths. Nothing here imports Redux or Immer.
 *
 * @module specter-ts/redux
 */

export type { Action } from './action.js';
export { caseReducer } from './case-reducer.js';
export { type Handlers, createPathReducer } from './create-path-reducer.js';
export { createPathSelector } from './create-path-selector.js';
export { focusReducer } from './focus-reducer.js';
