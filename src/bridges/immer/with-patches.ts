import type { Patch } from 'immer';
import { readOption } from '../../core/arguments.js';
import { requireFunction, requireValue } from '../../core/errors.js';
import { settleRoot } from '../../core/root.js';
import type { Uninferred } from '../../core/types/place.js';
import type { Updater } from '../../core/types/results.js';
import { undrafted } from '../drafts/read/snapshot.js';
import { patchesBetween } from './patches.js';

/**
 * Applies an updater, and returns the result together with patches and inverse patches for Immer's
 * `applyPatches`. One insertion or removal in an array is one patch.
 *
 * By default the patches also restore the order of keys. So the inverse of removing a key may replace
 * the whole object, and with it undo any later edit of another key. For an undo stack or JSON Patch,
 * pass `{ keepKeyOrder: false }`.
 *
 * @param updater - A function from state to state.
 * @param options - With `keepKeyOrder: false`, patches ignore the order of keys, as Immer's do.
 * @returns The new data, the patches that produce it, and the patches that undo the change.
 * @example
 * ```ts
 * const [next, patches, inverse] = withPatches(setval(['list', FIRST], NONE), { list: ['a', 'b'] });
 * next; // => { list: ['b'] }
 * patches; // => [{ op: 'remove', path: ['list', 0] }]
 * inverse; // => [{ op: 'add', path: ['list', 0], value: 'a' }]
 *
 * const stock: Record<string, number> = { tea: 1, jam: 2 };
 * withPatches(setval('tea', NONE), stock, { keepKeyOrder: false })[2]; // => [{ op: 'add', path: ['tea'], value: 1 }]
 * ```
 * @group Patches
 */
export function withPatches<State>(
  updater: Updater<Uninferred<State>>,
  data: State,
  options?: { readonly keepKeyOrder?: boolean | undefined },
): [next: Uninferred<State>, patches: Patch[], inversePatches: Patch[]];
export function withPatches(updater: unknown, data: unknown, options?: unknown): unknown {
  const update = requireFunction('withPatches', updater);
  requireValue('withPatches', arguments.length > 1);
  const keepKeyOrder = readOption('withPatches', options, 'keepKeyOrder', ['boolean']) !== false;
  const before = undrafted(data);
  const after = settleRoot(before, update(before));
  return [
    after,
    patchesBetween(before, after, { keepKeyOrder }),
    patchesBetween(after, before, { keepKeyOrder }),
  ];
}
