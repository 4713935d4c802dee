import { keysOf } from '../../core/copies.js';
import type { Patch } from 'immer';
import { Form, formOf, is, isObject, isPlainObject } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import { deeper } from '../drafts/depth.js';
import {
  haveSameType,
  isClassInstance,
  isDraftable,
  isImmerable,
  keepsPrototypeInImmer,
} from '../drafts/draftable.js';
import { childAt, everyChild, hasKey, listKeys } from '../drafts/children.js';
import { type Change, diffEntries } from '../drafts/diff.js';
import { alignElements } from './alignment.js';

type Keys = Patch['path'];

/** Whether `applyPatches` can write this key of a container. */
const isWritable = (form: Form, key: unknown): boolean =>
  form === Form.Map ? typeof key === 'string' || typeof key === 'number' : key !== '__proto__';

/** Whether `applyPatches` can follow this key to a value below it. */
const canBeFollowed = (form: Form, key: unknown): boolean =>
  form === Form.Map || (key !== 'constructor' && typeof key !== 'symbol');

/**
 * `applyPatches` deeply copies the value of each patch, except a patch of the root. This tells whether
 * that copy would equal the value. Copying a cycle would never end, and React would take a copy of a
 * component for a different component.
 */
function survivesCloning(value: unknown, ancestors: unknown[]): boolean {
  if (!isObject(value)) return true;
  // Immer also copies React's objects, and `immerable` instances with private fields.
  if (!isDraftable(value)) return !isPlainObject(value) && !isImmerable(value);
  if (ancestors.includes(value) || !keepsPrototypeInImmer(value)) return false;
  const isDropped = (key: PropertyKey): boolean => key === '__proto__' || typeof key === 'symbol';
  if (formOf(value) === Form.Object && keysOf(value).some(isDropped)) return false;
  deeper(ancestors.push(value));
  const survives = everyChild(value, (child) => survivesCloning(child, ancestors));
  ancestors.pop();
  return survives;
}

/** Returns the changes between two objects or two Maps, or `undefined` to replace the container. */
type DiffEntries = (before: object, after: object) => Change[] | undefined;

/** Like `diffEntries`, but the changes may leave the keys in another order. */
const diffEntriesInAnyOrder: DiffEntries = (before, after) => {
  const changes: Change[] = [];
  for (const key of listKeys(before)) {
    const old = childAt(before, key);
    const fresh = hasKey(after, key) ? childAt(after, key) : NONE;
    if (!is(old, fresh)) changes.push({ key, before: old, after: fresh });
  }
  for (const key of listKeys(after))
    if (!hasKey(before, key)) changes.push({ key, before: NONE, after: childAt(after, key) });
  return changes;
};

/** The changes that patches can make in a container, or `undefined` if it must be replaced. */
function patchableChanges(old: unknown, fresh: unknown, diff: DiffEntries): Change[] | undefined {
  const form = formOf(old);
  if (form === Form.Set || !haveSameType(old, fresh)) return undefined;
  const changes =
    form === Form.Array
      ? alignElements(old as unknown[], fresh as unknown[])
      : diff(old as object, fresh as object);
  // If a new instance has the same fields as the old one, then what changed is private.
  if (changes?.length === 0 && isClassInstance(fresh as object)) return undefined;
  return changes?.every(({ key }) => isWritable(form, key)) ? changes : undefined;
}

class Patcher {
  readonly patches: Patch[] = [];
  readonly #ancestors: unknown[] = [];
  /** Once a cycle is seen, only a patch that replaces the root is exact. */
  #foundCycle = false;

  constructor(readonly diff: DiffEntries) {}

  /** Adds the patches for the inside of a container, or returns false if it must be replaced. */
  addLevel(path: Keys, old: unknown, fresh: unknown): boolean {
    this.#foundCycle ||= this.#ancestors.includes(fresh);
    const changes = !this.#foundCycle && patchableChanges(old, fresh, this.diff);
    if (!changes) return false;
    deeper(this.#ancestors.push(fresh));
    for (const { key, before, after } of changes) {
      const below = [...path, key as string | number];
      if (after === NONE) this.patches.push({ op: 'remove', path: below });
      else if (before === NONE) this.patches.push({ op: 'add', path: below, value: after });
      else if (!canBeFollowed(formOf(old), key) || !this.addLevel(below, before, after)) {
        this.patches.push({ op: 'replace', path: below, value: after });
      }
    }
    this.#ancestors.pop();
    return true;
  }
}

/** Patches that turn one state into another. */
export function patchesBetween(
  before: unknown,
  after: unknown,
  options: { readonly keepKeyOrder: boolean },
): Patch[] {
  if (is(before, after)) return [];
  const patcher = new Patcher(options.keepKeyOrder ? diffEntries : diffEntriesInAnyOrder);
  const isExact =
    patcher.addLevel([], before, after) &&
    patcher.patches.every(({ value }) => survivesCloning(value, []));
  return isExact ? patcher.patches : [{ op: 'replace', path: [], value: after }];
}
