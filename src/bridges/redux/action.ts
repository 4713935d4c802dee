import { fail } from '../../core/errors.js';
import type { ValueFn } from '../../core/navigator.js';

/**
 * Any Redux action.
 *
 * @group Types
 */
export interface Action {
  /** What happened. */
  type: string;
}

export function requireUpdater(name: string, updater: unknown): ValueFn {
  if (typeof updater === 'function') return updater as ValueFn;
  return fail(
    'INVALID_ARGUMENT',
    name,
    'a handler that returns an updater',
    updater,
    'Leave the data out of the call, as in setval(path, value)',
  );
}
