import type { OnMatch, ValueFn } from '../core/navigator.js';
import { settleRoot } from '../core/root.js';
import { withPath } from '../core/updater-path.js';
import { dispatch } from './codegen/dispatch.js';
import { type Operation, checkAndWalk } from './operation.js';
import { guarded, settings } from './settings.js';

/** Runs a path: as generated code once its shape has earned that, and on the walk until then. */
export const run = (
  operation: Operation,
  path: unknown,
  data: unknown,
  onMatch: OnMatch,
): unknown =>
  __CODEGEN__ && !settings.disabled
    ? dispatch(operation, path, data, onMatch)
    : checkAndWalk(operation, path, data, onMatch);

/** Runs a writing operation to its result. */
export const write = (operation: Operation, path: unknown, edit: OnMatch, data: unknown): unknown =>
  guarded(settleRoot(data, run(operation, path, guarded(data), edit)));

/** A writing operation without its data. */
export const updaterOf = (operation: Operation, path: unknown, edit: OnMatch): ValueFn =>
  withPath((data) => write(operation, path, edit, data), path);

/**
 * Any other operation without its data. A closure written in the operation itself would make every call
 * allocate its variables, with data or without.
 */
export const awaitingData =
  <Args extends unknown[]>(apply: (...args: [...Args, data: unknown]) => unknown, ...args: Args) =>
  (data: unknown): unknown =>
    apply(...args, data);
