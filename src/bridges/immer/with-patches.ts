import type { Patch } from 'immer';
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
 * @param updater - A function from state to state.
 * @returns The new data, the patches that produce it, and the patches that undo the change.
 * @example
 * ```ts
 * const [next, patches, inverse] = withPatches(setval(['list', FIRST], NONE), { list: ['a', 'b'] });
 * next; // => { list: ['b'] }
 * patches; // => [{ op: 'remove', path: ['list', 0] }]
 * inverse; // => [{ op: 'add', path: ['list', 0], value: 'a' }]
 * ```
 * @group Patches
 */
export function withPatches<State>(
  updater: Updater<Uninferred<State>>,
  data: State,
): [next: Uninferred<State>, patches: Patch[], inversePatches: Patch[]];
export function withPatches(updater: unknown, data: unknown): unknown {
  const update = requireFunction('withPatches', updater);
  requireValue('withPatches', arguments.length > 1);
  const before = undrafted(data);
  const after = settleRoot(before, update(before));
  return [after, patchesBetween(before, after), patchesBetween(after, before)];
}
