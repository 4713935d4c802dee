// Recognises the stages that a batch can run: a `setval` or `transform` whose path only has keys.

import { isArray, isObject } from '../../core/forms.js';
import { isKey } from '../../core/keys.js';
import { KIND, type Navigator, type ValueFn } from '../../core/navigator.js';
import { type PathEdit, pathEditOf } from '../../core/updater-path.js';

/** A deeper path is not batched. The limit also prevents infinite recursion on a cyclic path. */
const MAX_NESTING = 16;

/**
 * The navigators that a batch can run. `fieldPath` is made of keys, `fieldIndex` and `AFTER_ELEM`. They
 * are recognised by name, so that a bundle with `flow` does not have to include them.
 */
const KEY_KINDS: readonly unknown[] = ['must', 'keypath', 'fieldIndex', 'AFTER_ELEM', 'DEFINED'];

/** Whether each step leads to at most one value, without calling any function of the user's. */
function hasOnlyKeys(path: unknown, nesting: number): boolean {
  if (!isObject(path)) return isKey(path);
  if (isArray(path)) {
    if (path.length === 0 || nesting > MAX_NESTING) return false;
    for (const step of path) if (!hasOnlyKeys(step, nesting + 1)) return false;
    return true;
  }
  const { [KIND]: kind, arg } = path as Partial<Navigator>;
  return kind?.name === 'path' ? hasOnlyKeys(arg, nesting) : KEY_KINDS.includes(kind?.name);
}

/** Returns the stage's path and callback if a batch can run it, and otherwise `undefined`. */
export function keyEditOf(stage: ValueFn | undefined): PathEdit | undefined {
  const pathEdit = stage && pathEditOf(stage);
  return pathEdit && hasOnlyKeys(pathEdit.path, 0) ? pathEdit : undefined;
}
