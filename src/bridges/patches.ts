import type { Patch } from 'immer';
import { Form, formOf, is } from '../core/forms.js';
import { NONE } from '../core/none.js';
import { childrenOf } from './children.js';
import { areAlike, copiesFaithfully, deeper, diffLevel, isBranch } from './diff.js';

type Keys = Patch['path'];

/** Whether `applyPatches` can write this key of a container. */
const isWritable = (form: Form, key: unknown): boolean =>
  form === Form.Map ? typeof key === 'string' || typeof key === 'number' : key !== '__proto__';

/** Whether it can also go on below the key. */
const isPassable = (form: Form, key: unknown): boolean =>
  form === Form.Map || (key !== 'constructor' && typeof key !== 'symbol');

/**
 * Whether the copy that `applyPatches` makes of a value, unless it is the root, equals the value.
 */
function survivesCloning(value: unknown, depth: number): boolean {
  if (!isBranch(value)) return true;
  const isObject = formOf(value) === Form.Object;
  for (const [key, child] of childrenOf(value)) {
    const isDropped = isObject && (key === '__proto__' || typeof key === 'symbol');
    if (isDropped || !survivesCloning(child, deeper(depth))) return false;
  }
  return copiesFaithfully(value);
}

/**
 * Adds the patches for the inside of a container, or gives false if it must be replaced instead.
 */
function patchLevel(patches: Patch[], path: Keys, old: unknown, fresh: unknown): boolean {
  const form = formOf(old);
  const changes = areAlike(old, fresh) ? diffLevel(old, fresh) : undefined;
  if (!changes?.every(({ key }) => isWritable(form, key))) return false;
  deeper(path.length);
  for (const { key, before, after } of changes) {
    const below = [...path, key as string | number];
    if (after === NONE) patches.push({ op: 'remove', path: below });
    else if (before === NONE) patches.push({ op: 'add', path: below, value: after });
    else if (!isPassable(form, key) || !patchLevel(patches, below, before, after)) {
      patches.push({ op: 'replace', path: below, value: after });
    }
  }
  return true;
}

/** Patches that turn one state into another, with the order of its keys and members. */
export function patchesBetween(before: unknown, after: unknown): Patch[] {
  const patches: Patch[] = [];
  const isExact =
    is(before, after) ||
    (patchLevel(patches, [], before, after) &&
      patches.every(({ value }) => survivesCloning(value, 0)));
  return isExact ? patches : [{ op: 'replace', path: [], value: after }];
}
